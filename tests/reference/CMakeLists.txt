# Apart from the tests, so that enumeration is optimised.
qcn_target(reference)
qcn_layer(reference USES base model generators proof solving operations/solve)
target_include_directories(qcn_reference PUBLIC ..)
