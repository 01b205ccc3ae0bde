qcn_layer(coq IN_LIBRARY USES support calculus network checker solutions conflicts)
