qcn_layer(engines/sparse IN_LIBRARY USES support calculus problem closure engines)
