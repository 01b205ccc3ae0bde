qcn_layer(api IN_LIBRARY
  USES support calculus network vocabulary formats certificate checker search solutions conflicts generators report)
