# Apart from the tests, so that enumeration is optimised.
qcn_layer(oracles USES support calculus network learning reasoner generators)
target_include_directories(qcn_oracles PUBLIC ..)
