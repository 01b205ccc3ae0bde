qcn_layer(system USES support)
