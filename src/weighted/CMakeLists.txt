qcn_layer(weighted IN_LIBRARY USES support graph problem order closure lp engines/local cores)
