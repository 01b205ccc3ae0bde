qcn_layer(certificate IN_LIBRARY USES support calculus graph network problem)
