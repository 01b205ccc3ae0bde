include(CMakeFindDependencyMacro)
find_dependency(fmt)
find_dependency(Threads)

include(${CMAKE_CURRENT_LIST_DIR}/qcnLibraries.cmake)
include(${CMAKE_CURRENT_LIST_DIR}/qcnTargets.cmake)
