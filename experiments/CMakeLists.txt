qcn_target(experiments COLD LINKS qcn_system nlohmann_json::nlohmann_json)
qcn_layer(experiments USES base base/system generators files solving/engines/refinement operations/solve)

file(READ published_nodes.txt published)
set_property(DIRECTORY APPEND PROPERTY CMAKE_CONFIGURE_DEPENDS published_nodes.txt)
qcn_generate(published_nodes.inc "R\"qcn(${published})qcn\"\n")
