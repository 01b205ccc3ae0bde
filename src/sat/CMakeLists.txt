qcn_layer(sat IN_LIBRARY USES support calculus graph network certificate
  LINKS CaDiCaL::cadical)
