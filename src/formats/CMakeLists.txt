qcn_layer(formats qcn_network nlohmann_json::nlohmann_json)
