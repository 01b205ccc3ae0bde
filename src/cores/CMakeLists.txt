qcn_layer(cores IN_LIBRARY USES support sat)
