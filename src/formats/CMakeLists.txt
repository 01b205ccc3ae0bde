qcn_layer(formats IN_LIBRARY USES support calculus network problem
  LINKS nlohmann_json::nlohmann_json pugixml::pugixml)
