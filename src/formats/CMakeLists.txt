qcn_layer(formats IN_LIBRARY USES support calculus network problem vocabulary tables
  LINKS nlohmann_json::nlohmann_json pugixml::pugixml)
