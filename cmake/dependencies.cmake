# qcn_find(NAME DEBIAN_PACKAGE [ARGUMENT...]) is find_package, with a message that says what to install.
macro(qcn_find name package)
  # A project that embeds qcn may have made a target already.
  if(NOT TARGET ${name}::${name})
    find_package(${name} ${ARGN} QUIET)
    if(NOT ${name}_FOUND)
      message(FATAL_ERROR "qcn needs the library ${name}. On Debian, install ${package}.")
    endif()
  endif()
endmacro()

qcn_find(fmt libfmt-dev)
qcn_find(hwy libhwy-dev)
qcn_find(nlohmann_json nlohmann-json3-dev)
qcn_find(Boost libboost-graph-dev 1.74 CONFIG)
qcn_find(Eigen3 libeigen3-dev NO_MODULE)
find_package(Threads REQUIRED)
include(${CMAKE_CURRENT_LIST_DIR}/qcnLibraries.cmake)

# Only Highway's headers are used: src/base/vectors/vector_target.hpp says why.
add_library(qcn_highway INTERFACE)
target_include_directories(qcn_highway SYSTEM INTERFACE $<TARGET_PROPERTY:hwy::hwy,INTERFACE_INCLUDE_DIRECTORIES>)
