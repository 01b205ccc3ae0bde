qcn_layer(reasoner qcn_refinement qcn_learning qcn_cores)
