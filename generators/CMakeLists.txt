qcn_layer(generators qcn_network)
