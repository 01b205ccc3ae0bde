qcn_layer(engines/local IN_LIBRARY USES support calculus graph problem order engines LINKS qcn_highway)
set_source_files_properties(best_place.cpp PROPERTIES SKIP_UNITY_BUILD_INCLUSION ON)
