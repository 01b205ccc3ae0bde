qcn_layer(cores qcn_sat)
