qcn_layer(closure IN_LIBRARY USES support calculus graph problem certificate LINKS qcn_highway)
set_source_files_properties(vector_propagate.cpp PROPERTIES SKIP_UNITY_BUILD_INCLUSION ON)
