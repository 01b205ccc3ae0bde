qcn_layer(certificate qcn_network)
