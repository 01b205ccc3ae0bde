# The libraries that qcn links and that have no CMake files of their own in Debian, or only for their shared form.
# Both the build and the installed package use this.

# qcn_import(NAME PACKAGE DEBIAN_NAME HEADER FILE [FOLDERS FOLDER...] LIBRARIES NAME... [ARCHIVES [FOLDER/]NAME...])
# makes the target qcn_needs::NAME. Each shared library adds to the start of a program, and Clp's take longer than
# solving a small network. So a program gets the archives, if all are there. A shared library cannot hold them.
function(qcn_import name)
  cmake_parse_arguments(PARSE_ARGV 1 given "" "PACKAGE;HEADER" "FOLDERS;LIBRARIES;ARCHIVES")
  if(TARGET qcn_needs::${name})
    return()
  endif()
  find_path(QCN_${name}_INCLUDE_DIR ${given_HEADER} PATH_SUFFIXES ${given_FOLDERS})
  set(libraries "")
  foreach(library IN LISTS given_LIBRARIES)
    find_library(QCN_${library}_LIBRARY ${library})
    list(APPEND libraries ${QCN_${library}_LIBRARY})
  endforeach()
  if("${QCN_${name}_INCLUDE_DIR};${libraries}" MATCHES -NOTFOUND)
    message(FATAL_ERROR "qcn needs the library ${name}. On Debian, install ${given_PACKAGE}.")
  endif()
  set(archives "")
  foreach(archive IN LISTS given_ARCHIVES)
    cmake_path(GET archive PARENT_PATH folder)
    cmake_path(GET archive FILENAME archive)
    find_library(QCN_${archive}_ARCHIVE lib${archive}.a HINTS ${CMAKE_CXX_IMPLICIT_LINK_DIRECTORIES} PATH_SUFFIXES ${folder})
    list(APPEND archives ${QCN_${archive}_ARCHIVE})
  endforeach()
  list(FILTER archives EXCLUDE REGEX quadmath.*-NOTFOUND) # which only some processors need
  if(archives AND NOT archives MATCHES -NOTFOUND)
    set(libraries "$<IF:$<STREQUAL:$<TARGET_PROPERTY:TYPE>,EXECUTABLE>,${archives},${libraries}>")
  endif()
  add_library(qcn_needs::${name} INTERFACE IMPORTED GLOBAL)
  set_target_properties(qcn_needs::${name} PROPERTIES
    INTERFACE_INCLUDE_DIRECTORIES ${QCN_${name}_INCLUDE_DIR} INTERFACE_LINK_LIBRARIES "${libraries}")
endfunction()

qcn_import(cadical PACKAGE libcadical-dev HEADER cadical.hpp LIBRARIES cadical)
qcn_import(clp PACKAGE coinor-libclp-dev HEADER ClpSimplex.hpp FOLDERS coin coin-or
  LIBRARIES Clp CoinUtils ARCHIVES Clp CoinUtils lapack/lapack blas/blas gfortran quadmath bz2 z)
qcn_import(pugixml PACKAGE libpugixml-dev HEADER pugixml.hpp LIBRARIES pugixml ARCHIVES pugixml)
qcn_import(serd PACKAGE libserd-dev HEADER serd/serd.h FOLDERS serd-0 LIBRARIES serd-0)
qcn_import(utf8proc PACKAGE libutf8proc-dev HEADER utf8proc.h LIBRARIES utf8proc ARCHIVES utf8proc)
qcn_import(zlib PACKAGE zlib1g-dev HEADER zlib.h LIBRARIES z ARCHIVES z)
