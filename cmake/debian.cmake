set(CPACK_VERBATIM_VARIABLES ON)
set(CPACK_GENERATOR DEB)
set(CPACK_PACKAGE_CONTACT "The qcn authors")
set(CPACK_PACKAGE_DESCRIPTION "Says whether statements such as \"A is before or meets B\" can all hold, shows a
timeline if so, and names the statements at fault if not. This package has the
command, and the C++ library with its CMake package.")
set(CPACK_STRIP_FILES ON)
set(CPACK_DEBIAN_FILE_NAME DEB-DEFAULT)
set(CPACK_DEBIAN_PACKAGE_SECTION science)
set(CPACK_DEBIAN_PACKAGE_SHLIBDEPS ON)
# Beside the command's shared libraries: gnuplot for the experiment's figures, and what the static library needs.
set(CPACK_DEBIAN_PACKAGE_DEPENDS "gnuplot-nox | gnuplot-x11 | gnuplot-qt, coinor-libclp-dev, libboost-graph-dev, \
libcadical-dev, libfmt-dev, libpugixml-dev, libserd-dev, libutf8proc-dev, zlib1g-dev")
set(CPACK_DEBIAN_PACKAGE_SUGGESTS "bash-completion, cmake, g++")
include(CPack)
