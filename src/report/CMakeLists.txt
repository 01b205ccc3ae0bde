qcn_layer(report qcn_formats qcn_reasoner)
