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
set(CPACK_DEBIAN_UNSPECIFIED_DESCRIPTION "${about}\ncommand, and the C++ library with its CMake package.")
# Beside the command's shared libraries: gnuplot for the experiment's figures, and what the static library needs.
set(CPACK_DEBIAN_UNSPECIFIED_PACKAGE_DEPENDS "gnuplot-nox | gnuplot-x11 | gnuplot-qt, coinor-libclp-dev, \
libcadical-dev, libfmt-dev, libpugixml-dev, libserd-dev, libutf8proc-dev, zlib1g-dev")
set(CPACK_DEBIAN_UNSPECIFIED_PACKAGE_SUGGESTS "bash-completion, cmake, g++")

if(QCN_PYTHON)
  find_package(Python REQUIRED COMPONENTS Interpreter)
  math(EXPR next_minor "${Python_VERSION_MINOR} + 1")
  list(APPEND CPACK_COMPONENTS_ALL python)
  set(CPACK_DEBIAN_PYTHON_PACKAGE_NAME python3-qcn)
  set(CPACK_DEBIAN_PYTHON_PACKAGE_SECTION python)
  set(CPACK_DEBIAN_PYTHON_DESCRIPTION "${about}\nPython module.")
  set(CPACK_DEBIAN_PYTHON_PACKAGE_DEPENDS "python3 (>= 3.${Python_VERSION_MINOR}), python3 (<< 3.${next_minor})")
  set(CPACK_DEBIAN_PYTHON_PACKAGE_SUGGESTS "python3-networkx, python3-pandas")
  install(FILES ${PROJECT_BINARY_DIR}/copyright DESTINATION share/doc/python3-qcn COMPONENT python EXCLUDE_FROM_ALL)
endif()
include(CPack)
