# Apart from the tests, so that enumeration is optimised.
qcn_layer(oracles qcn_reasoner qcn_generators)
target_include_directories(qcn_oracles PUBLIC ..)
