qcn_layer(support hwy::hwy)
set_source_files_properties(largest_product.cpp PROPERTIES SKIP_UNITY_BUILD_INCLUSION ON)
