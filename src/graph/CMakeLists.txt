qcn_layer(graph qcn_support Boost::headers)
