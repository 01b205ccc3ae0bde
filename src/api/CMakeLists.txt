qcn_layer(api IN_LIBRARY USES support calculus network formats refinement checker reasoner)
