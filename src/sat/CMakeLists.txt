find_path(CADICAL_INCLUDE_DIR cadical.hpp REQUIRED)
find_library(CADICAL_LIBRARY cadical REQUIRED)
qcn_layer(sat qcn_certificate ${CADICAL_LIBRARY})
target_include_directories(qcn_sat SYSTEM PRIVATE ${CADICAL_INCLUDE_DIR})
