# Apart from the tests, so that enumeration is optimised.
qcn_target(reference)
qcn_layer(reference USES base model generators proof solving operations/solve)
target_include_directories(qcn_reference PUBLIC ..)
# The sanitizers are for the library. Here they would only make each enumeration take ten times as long.
target_compile_options(qcn_reference PRIVATE -fno-sanitize=all)
