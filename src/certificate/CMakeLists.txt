qcn_layer(certificate IN_LIBRARY USES support graph network problem)
