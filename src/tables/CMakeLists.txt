qcn_layer(tables IN_LIBRARY USES support vocabulary LINKS nlohmann_json::nlohmann_json)
