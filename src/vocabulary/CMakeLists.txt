qcn_layer(vocabulary IN_LIBRARY USES support calculus network)
