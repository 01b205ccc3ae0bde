qcn_layer(network IN_LIBRARY USES support calendar calculus)
