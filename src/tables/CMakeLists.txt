qcn_layer(tables IN_LIBRARY USES support calendar calculus graph network vocabulary LINKS nlohmann_json::nlohmann_json)
