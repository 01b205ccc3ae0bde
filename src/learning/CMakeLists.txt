qcn_layer(learning qcn_network)
