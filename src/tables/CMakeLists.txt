qcn_layer(tables IN_LIBRARY USES support graph network vocabulary LINKS nlohmann_json::nlohmann_json)
