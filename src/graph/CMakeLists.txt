qcn_layer(graph IN_LIBRARY USES support LINKS Boost::headers Eigen3::Eigen)
