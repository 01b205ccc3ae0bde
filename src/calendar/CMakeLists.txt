qcn_layer(calendar IN_LIBRARY USES support)
