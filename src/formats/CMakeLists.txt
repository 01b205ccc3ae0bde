qcn_layer(formats IN_LIBRARY USES support calendar calculus graph network problem vocabulary tables
  LINKS nlohmann_json::nlohmann_json qcn_needs::pugixml qcn_needs::serd)
