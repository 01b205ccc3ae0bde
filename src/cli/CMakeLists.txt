qcn_layer(cli qcn_experiments qcn_checker Boost::program_options)
# This layer only parses and prints, so a quick build matters more than quick code.
target_compile_options(qcn_cli PRIVATE -O1)
# The benchmarks share this layer's argument parser, so main() stays out of the library.
get_target_property(sources qcn_cli SOURCES)
list(FILTER sources EXCLUDE REGEX "/main\\.cpp$")
set_target_properties(qcn_cli PROPERTIES SOURCES "${sources}")

add_executable(qcn_command main.cpp)
set_target_properties(qcn_command PROPERTIES OUTPUT_NAME qcn)
target_link_libraries(qcn_command PRIVATE qcn_cli)
