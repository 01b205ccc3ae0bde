qcn_layer(formats IN_LIBRARY USES support calendar calculus graph network problem vocabulary tables
  LINKS nlohmann_json::nlohmann_json qcn_needs::boost_graph qcn_needs::pugixml qcn_needs::serd)
set_source_files_properties(dot_graphs.cpp PROPERTIES SKIP_UNITY_BUILD_INCLUSION ON) # a large header
