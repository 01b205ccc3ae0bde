qcn_layer(learning IN_LIBRARY USES support calculus graph network certificate
  LINKS Boost::headers)
