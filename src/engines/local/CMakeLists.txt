qcn_layer(engines/local IN_LIBRARY USES support calculus graph problem order engines)
