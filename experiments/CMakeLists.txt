qcn_layer(experiments USES support formats engines/refinement solutions generators system
  LINKS nlohmann_json::nlohmann_json)

file(READ published_nodes.txt published)
set_property(DIRECTORY APPEND PROPERTY CMAKE_CONFIGURE_DEPENDS published_nodes.txt)
qcn_generate(published_nodes.inc "R\"qcn(${published})qcn\"\n")
