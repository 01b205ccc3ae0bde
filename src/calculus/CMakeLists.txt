qcn_layer(calculus IN_LIBRARY USES support)

# The files of calculi/ go into the binary, so that it needs nothing beside it.
set(folder ${PROJECT_SOURCE_DIR}/calculi)
file(GLOB_RECURSE files CONFIGURE_DEPENDS RELATIVE ${folder} ${folder}/*)
set(entries "")
foreach(file IN LISTS files)
  file(READ ${folder}/${file} content)
  string(APPEND entries "EmbeddedFile{\"${file}\", R\"qcn(${content})qcn\"},\n")
  set_property(DIRECTORY APPEND PROPERTY CMAKE_CONFIGURE_DEPENDS ${folder}/${file})
endforeach()
qcn_generate(calculi.inc "${entries}")
