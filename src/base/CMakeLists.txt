qcn_target(base IN_LIBRARY
  LINKS Boost::headers Eigen3::Eigen nlohmann_json::nlohmann_json qcn_highway qcn_needs::utf8proc qcn_needs::zlib)
qcn_layer(base/text)
qcn_layer(base/errors USES base/text)
qcn_layer(base/input USES base/text base/errors)
qcn_layer(base/utility USES base/text)
qcn_layer(base/vectors APART largest_product.cpp)
qcn_layer(base/graph USES base/errors)
qcn_layer(base/calendar USES base/text base/errors)

# The library may not print, exit or start processes, so only programs get this layer.
if(QCN_PROGRAM OR QCN_TESTS OR QCN_PYTHON)
  qcn_target(system COLD)
  qcn_layer(base/system USES base)
endif()
