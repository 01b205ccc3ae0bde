include(CMakePackageConfigHelpers)
include(GNUInstallDirs)

install(TARGETS qcn_command)
install(TARGETS qcn EXPORT qcnTargets COMPONENT library INCLUDES DESTINATION ${CMAKE_INSTALL_INCLUDEDIR})
install(DIRECTORY include/qcn TYPE INCLUDE COMPONENT library)
# scripts/coq builds it.
install(PROGRAMS ${PROJECT_BINARY_DIR}/qcn-verified TYPE BIN COMPONENT verified OPTIONAL)

set(package_folder ${CMAKE_INSTALL_LIBDIR}/cmake/qcn)
# A program written against one release works with every later one.
write_basic_package_version_file(qcnConfigVersion.cmake COMPATIBILITY AnyNewerVersion)
install(EXPORT qcnTargets NAMESPACE qcn:: DESTINATION ${package_folder} COMPONENT library)
install(FILES cmake/qcnConfig.cmake cmake/qcnLibraries.cmake
  ${PROJECT_BINARY_DIR}/qcnConfigVersion.cmake DESTINATION ${package_folder} COMPONENT library)

install(FILES ${PROJECT_BINARY_DIR}/qcn.1 DESTINATION ${CMAKE_INSTALL_MANDIR}/man1)
install(FILES ${PROJECT_BINARY_DIR}/qcn.bash RENAME qcn
  DESTINATION ${CMAKE_INSTALL_DATADIR}/bash-completion/completions)
install(DIRECTORY calculi examples DESTINATION ${CMAKE_INSTALL_DATADIR}/qcn)
install(DIRECTORY docs TYPE DOC)
install(FILES README.md LICENSE TYPE DOC)

file(READ LICENSE licence)
configure_file(cmake/copyright.in copyright)
install(FILES ${PROJECT_BINARY_DIR}/copyright TYPE DOC)
