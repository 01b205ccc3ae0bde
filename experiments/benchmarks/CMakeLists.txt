add_executable(qcn-benchmark peers.cpp)
add_executable(qcn-cores-benchmark cores.cpp)
add_executable(qcn-repair-benchmark repair.cpp)
add_executable(qcn-scaling-benchmark scaling.cpp)
foreach(benchmark qcn-benchmark qcn-cores-benchmark qcn-repair-benchmark qcn-scaling-benchmark)
  target_link_libraries(${benchmark} PRIVATE qcn_cli qcn_inner_headers)
  target_compile_definitions(${benchmark} PRIVATE QCN_COMMAND="$<TARGET_FILE:qcn_command>")
  target_compile_options(${benchmark} PRIVATE -O0) # they only wait for other processes
  add_dependencies(${benchmark} qcn_command)
endforeach()

add_executable(qcn-subproblems-benchmark subproblems.cpp)
target_link_libraries(qcn-subproblems-benchmark PRIVATE qcn_cli qcn_inner_headers)
target_compile_options(qcn-subproblems-benchmark PRIVATE -O0) # the search is the library's

find_package(benchmark REQUIRED)
add_executable(qcn-kernel-benchmark kernel.cpp)
target_link_libraries(qcn-kernel-benchmark PRIVATE qcn qcn_settings qcn_inner_headers benchmark::benchmark)
