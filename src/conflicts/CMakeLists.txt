qcn_layer(conflicts IN_LIBRARY USES support calculus graph network problem formats order search solutions cores weighted)
