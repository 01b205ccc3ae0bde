qcn_layer(search IN_LIBRARY
  USES support calculus graph network problem certificate sat engines/refinement engines/learning engines/sat)
