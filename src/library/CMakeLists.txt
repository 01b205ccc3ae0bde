qcn_layer(library/api COLD USES base model generators files proof solving/search operations)

qcn_target(rendering IN_LIBRARY COLD PUBLIC_API_ONLY LINKS Boost::headers)
qcn_layer(library/results USES base library/api)
qcn_layer(library/page USES base library)

set(constants "")
foreach(extension css js)
  file(READ page/page.${extension} content)
  string(APPEND constants "constexpr const char* page_${extension} = R\"qcn(${content})qcn\";\n")
  set_property(DIRECTORY APPEND PROPERTY CMAKE_CONFIGURE_DEPENDS page/page.${extension})
endforeach()
qcn_generate(page_files.inc "${constants}")
