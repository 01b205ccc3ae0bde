qcn_layer(support)
