qcn_layer(checker qcn_network)
