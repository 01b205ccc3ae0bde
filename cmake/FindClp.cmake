# Gives the target Clp::clp. Debian's package has no CMake files.
find_path(Clp_INCLUDE_DIR ClpSimplex.hpp PATH_SUFFIXES coin coin-or)
find_library(Clp_LIBRARY Clp)
find_library(Clp_CoinUtils_LIBRARY CoinUtils)
include(FindPackageHandleStandardArgs)
find_package_handle_standard_args(Clp REQUIRED_VARS Clp_LIBRARY Clp_CoinUtils_LIBRARY Clp_INCLUDE_DIR
  REASON_FAILURE_MESSAGE "On Debian, install coinor-libclp-dev.")
if(NOT Clp_FOUND OR TARGET Clp::clp)
  return()
endif()

# Loading Clp's shared libraries, with LAPACK and Fortran's, takes longer than solving a small network. So a program
# gets the archives, where all are there. A shared library cannot hold them.
set(Clp_shared ${Clp_LIBRARY} ${Clp_CoinUtils_LIBRARY})
set(Clp_archives "")
foreach(name Clp CoinUtils lapack/liblapack blas/libblas gfortran quadmath bz2 z)
  cmake_path(GET name PARENT_PATH folder)
  string(REGEX REPLACE ".*/lib" "" name ${name})
  find_library(Clp_${name}_ARCHIVE lib${name}.a HINTS ${CMAKE_CXX_IMPLICIT_LINK_DIRECTORIES} PATH_SUFFIXES ${folder})
  if(Clp_${name}_ARCHIVE)
    list(APPEND Clp_archives ${Clp_${name}_ARCHIVE})
  elseif(NOT name STREQUAL quadmath) # which only some processors need
    set(Clp_archives ${Clp_shared})
    break()
  endif()
endforeach()
add_library(Clp::clp INTERFACE IMPORTED)
set_target_properties(Clp::clp PROPERTIES INTERFACE_INCLUDE_DIRECTORIES ${Clp_INCLUDE_DIR} INTERFACE_LINK_LIBRARIES
  "$<IF:$<STREQUAL:$<TARGET_PROPERTY:TYPE>,EXECUTABLE>,${Clp_archives},${Clp_shared}>")
