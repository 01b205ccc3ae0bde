qcn_layer(support IN_LIBRARY LINKS nlohmann_json::nlohmann_json qcn_highway qcn_needs::utf8proc qcn_needs::zlib)
set_source_files_properties(largest_product.cpp PROPERTIES SKIP_UNITY_BUILD_INCLUSION ON)
