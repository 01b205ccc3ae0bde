qcn_layer(checker IN_LIBRARY USES support calculus network)
