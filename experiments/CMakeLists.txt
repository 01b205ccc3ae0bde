qcn_layer(experiments qcn_reasoner qcn_generators qcn_report)

file(READ published_nodes.txt published)
set_property(DIRECTORY APPEND PROPERTY CMAKE_CONFIGURE_DEPENDS published_nodes.txt)
qcn_generate(published_nodes.inc "R\"qcn(${published})qcn\"\n")
