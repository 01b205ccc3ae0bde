qcn_layer(closure qcn_network hwy::hwy)
set_source_files_properties(vector_propagate.cpp PROPERTIES SKIP_UNITY_BUILD_INCLUSION ON)
