qcn_layer(engines/sat IN_LIBRARY USES support calculus graph problem certificate sat engines)
