qcn_target(report IN_LIBRARY COLD PUBLIC_API_ONLY LINKS Boost::headers)
qcn_layer(library/report USES base)

set(constants "")
foreach(extension css js)
  file(READ report/page.${extension} content)
  string(APPEND constants "constexpr const char* page_${extension} = R\"qcn(${content})qcn\";\n")
  set_property(DIRECTORY APPEND PROPERTY CMAKE_CONFIGURE_DEPENDS report/page.${extension})
endforeach()
qcn_generate(page_files.inc "${constants}")

qcn_layer(library/api COLD USES base model generators files proof solving/search operations library/report)
