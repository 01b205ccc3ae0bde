qcn_layer(reasoner IN_LIBRARY USES support calculus graph network closure refinement certificate sat learning cores)
