qcn_layer(vocabulary IN_LIBRARY USES support calendar calculus network)
