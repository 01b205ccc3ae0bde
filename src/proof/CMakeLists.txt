qcn_target(proof IN_LIBRARY)
# The checker is trusted, so it shares no code with the compiled problem, the writer of certificates or any engine.
qcn_layer(proof/checker USES base model/calculus model/network)
qcn_layer(proof/coq COLD USES base model/calculus model/network proof/checker)
qcn_layer(proof/certificate USES base model)
