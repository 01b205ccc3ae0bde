qcn_layer(reasoner qcn_refinement)
