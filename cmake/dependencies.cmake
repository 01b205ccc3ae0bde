# A project that embeds qcn may have made a target already.
macro(qcn_find name)
  if(NOT TARGET ${name}::${name})
    find_package(${name} REQUIRED)
  endif()
endmacro()

qcn_find(fmt)
qcn_find(hwy)
qcn_find(nlohmann_json)
find_package(Boost 1.74 REQUIRED)
find_package(Eigen3 REQUIRED NO_MODULE)
find_package(Threads REQUIRED)
include(${CMAKE_CURRENT_LIST_DIR}/qcnLibraries.cmake)

# Only Highway's headers are used: src/support/vector_target.hpp says why.
add_library(qcn_highway INTERFACE)
target_include_directories(qcn_highway SYSTEM INTERFACE $<TARGET_PROPERTY:hwy::hwy,INTERFACE_INCLUDE_DIRECTORIES>)
