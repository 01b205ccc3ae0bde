qcn_target(fuzz COLD LINKS qcn_experiments)
qcn_layer(fuzz USES base base/system model files operations/solve experiments)
target_include_directories(qcn_fuzz PUBLIC ..)

# Compiled in every build, so that it cannot rot.
add_library(qcn_fuzz_main OBJECT main.cpp)
target_link_libraries(qcn_fuzz_main PUBLIC qcn_fuzz qcn_inner_headers)

if(QCN_FUZZERS)
  add_executable(qcn-fuzz)
  target_link_libraries(qcn-fuzz PRIVATE qcn_fuzz_main)
  target_link_options(qcn-fuzz PRIVATE -fsanitize=fuzzer)
endif()
