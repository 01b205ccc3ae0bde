qcn_layer(engines/lookahead IN_LIBRARY USES support calculus graph network problem certificate closure engines)
