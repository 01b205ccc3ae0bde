qcn_layer(api IN_LIBRARY USES support calculus network formats checker search solutions conflicts)
