set(CPACK_VERBATIM_VARIABLES ON)
set(CPACK_GENERATOR DEB)
set(CPACK_PACKAGE_CONTACT "The qcn authors")
set(about "Says whether statements such as \"A is before or meets B\" can all hold, shows a
timeline if so, and names the statements at fault if not. This package has the")
set(CPACK_STRIP_FILES ON)
set(CPACK_DEBIAN_FILE_NAME DEB-DEFAULT)
set(CPACK_DEBIAN_PACKAGE_SECTION science)
set(CPACK_DEBIAN_PACKAGE_SHLIBDEPS ON)
set(CPACK_DEB_COMPONENT_INSTALL ON)

set(CPACK_COMPONENTS_ALL Unspecified) # all that names no component
set(CPACK_DEBIAN_UNSPECIFIED_PACKAGE_NAME qcn)
set(CPACK_DEBIAN_UNSPECIFIED_DESCRIPTION "${about}\ncommand.")
# Beside the command's shared libraries, it needs gnuplot for the experiment's figures.
set(CPACK_DEBIAN_UNSPECIFIED_PACKAGE_DEPENDS "gnuplot-nox | gnuplot-x11 | gnuplot-qt")
set(CPACK_DEBIAN_UNSPECIFIED_PACKAGE_SUGGESTS "bash-completion, libqcn-dev, qcn-verified")

macro(qcn_debian_package component name description)
  string(TOUPPER ${component} upper)
  list(APPEND CPACK_COMPONENTS_ALL ${component})
  set(CPACK_DEBIAN_${upper}_PACKAGE_NAME ${name})
  set(CPACK_DEBIAN_${upper}_DESCRIPTION "${about}\n${description}")
  install(FILES ${PROJECT_BINARY_DIR}/copyright DESTINATION share/doc/${name} COMPONENT ${component} EXCLUDE_FROM_ALL)
endmacro()

qcn_debian_package(library libqcn-dev "static C++ library, with its headers and its CMake package.")
set(CPACK_DEBIAN_LIBRARY_PACKAGE_SECTION libdevel)
set(CPACK_DEBIAN_LIBRARY_PACKAGE_DEPENDS
  "coinor-libclp-dev, libcadical-dev, libfmt-dev, libpugixml-dev, libserd-dev, libutf8proc-dev, zlib1g-dev")
# The package qcn had these files before.
set(CPACK_DEBIAN_LIBRARY_PACKAGE_REPLACES "qcn (<< 0.3)")
set(CPACK_DEBIAN_LIBRARY_PACKAGE_BREAKS "qcn (<< 0.3)")

qcn_debian_package(verified qcn-verified "checker that is proved in Coq, for qcn check --verified.")
set(CPACK_DEBIAN_VERIFIED_PACKAGE_DEPENDS "qcn (= ${PROJECT_VERSION})")

if(QCN_PYTHON)
  find_package(Python REQUIRED COMPONENTS Interpreter)
  math(EXPR next_minor "${Python_VERSION_MINOR} + 1")
  qcn_debian_package(python python3-qcn "Python module.")
  set(CPACK_DEBIAN_PYTHON_PACKAGE_SECTION python)
  set(CPACK_DEBIAN_PYTHON_PACKAGE_DEPENDS "python3 (>= 3.${Python_VERSION_MINOR}), python3 (<< 3.${next_minor})")
  set(CPACK_DEBIAN_PYTHON_PACKAGE_SUGGESTS "python3-networkx, python3-pandas")
endif()
include(CPack)
