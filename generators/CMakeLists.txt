qcn_layer(generators USES support calculus graph network)
