qcn_target(operations IN_LIBRARY)
qcn_layer(operations/solve USES base model proof/certificate solving)
qcn_layer(operations/close USES base model solving operations/solve)
qcn_layer(operations/when COLD USES base model solving operations/solve)
qcn_layer(operations/subsets USES base model solving)
qcn_layer(operations/weighted USES base model solving)
qcn_layer(operations/explain COLD
  USES base model files/typed solving operations/solve operations/subsets operations/weighted)
qcn_layer(operations/repair COLD USES base model solving operations/subsets operations/weighted)
qcn_layer(operations/query COLD USES base model solving operations/subsets)
qcn_layer(operations/reduce COLD USES base model solving operations/solve operations/subsets operations/weighted)
qcn_layer(operations/theorem COLD USES base model proof operations/solve operations/query)
qcn_layer(operations/evaluate COLD
  USES base model files/formats solving operations/subsets operations/explain operations/repair)
