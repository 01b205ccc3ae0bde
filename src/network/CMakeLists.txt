qcn_layer(network qcn_calculus qcn_graph)
