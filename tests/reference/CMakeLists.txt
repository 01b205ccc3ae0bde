# Apart from the tests, so that enumeration is optimised.
qcn_layer(reference USES checker search support calculus network problem engines/learning solutions generators)
target_include_directories(qcn_reference PUBLIC ..)
