qcn_layer(order IN_LIBRARY USES support calculus graph problem certificate LINKS Boost::headers)
