qcn_layer(problem IN_LIBRARY USES support calculus graph network)
