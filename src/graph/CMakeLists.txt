qcn_layer(graph IN_LIBRARY USES support LINKS Boost::headers)
