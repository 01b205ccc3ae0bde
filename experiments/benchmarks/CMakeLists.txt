add_executable(qcn-benchmark peers.cpp)
target_link_libraries(qcn-benchmark PRIVATE qcn_cli)
target_compile_definitions(qcn-benchmark PRIVATE QCN_COMMAND="$<TARGET_FILE:qcn_command>")
add_dependencies(qcn-benchmark qcn_command)

find_package(benchmark REQUIRED)
add_executable(qcn-kernel-benchmark kernel.cpp)
target_link_libraries(qcn-kernel-benchmark PRIVATE qcn_closure qcn_generators benchmark::benchmark)
