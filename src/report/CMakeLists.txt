qcn_layer(report qcn_formats)
