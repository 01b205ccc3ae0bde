qcn_layer(report IN_LIBRARY PUBLIC_API_ONLY USES support LINKS Boost::headers)

set(constants "")
foreach(extension css js)
  file(READ page.${extension} content)
  string(APPEND constants "constexpr const char* page_${extension} = R\"qcn(${content})qcn\";\n")
  set_property(DIRECTORY APPEND PROPERTY CMAKE_CONFIGURE_DEPENDS page.${extension})
endforeach()
qcn_generate(page_files.inc "${constants}")
