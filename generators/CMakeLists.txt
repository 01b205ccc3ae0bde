qcn_target(generators IN_LIBRARY)
qcn_layer(generators USES base model)
