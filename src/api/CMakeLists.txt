qcn_layer(api IN_LIBRARY
  USES support calendar calculus network vocabulary tables formats certificate checker search solutions conflicts coq generators report)
