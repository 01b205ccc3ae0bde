qcn_layer(generators IN_LIBRARY USES support calculus graph network)
