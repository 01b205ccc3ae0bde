qcn_layer(solutions IN_LIBRARY
  USES support graph network problem certificate order closure engines/refinement engines/sat search)
