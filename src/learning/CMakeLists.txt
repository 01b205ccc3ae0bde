qcn_layer(learning qcn_certificate)
