qcn_layer(engines/learning IN_LIBRARY USES support calculus graph problem certificate order engines
  LINKS Boost::headers)
