qcn_layer(lp IN_LIBRARY USES support LINKS Clp::clp)
