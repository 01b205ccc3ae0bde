qcn_layer(formats qcn_network pugixml::pugixml nlohmann_json::nlohmann_json)
