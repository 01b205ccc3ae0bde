qcn_layer(lp IN_LIBRARY USES support LINKS qcn_needs::clp)
