qcn_target(manual PUBLIC_API_ONLY COLD LINKS qcn_cli)
qcn_layer(programs/manual USES base base/system programs/cli)

add_executable(qcn-manual main.cpp)
target_link_libraries(qcn-manual PRIVATE qcn_manual)
qcn_hide_inner_headers(qcn-manual)

set(outputs ${PROJECT_BINARY_DIR}/qcn.1 ${PROJECT_BINARY_DIR}/qcn.bash)
add_custom_command(OUTPUT ${outputs} COMMAND qcn-manual ${outputs} DEPENDS qcn-manual VERBATIM)
add_custom_target(qcn_manual_files ALL DEPENDS ${outputs})
# So that whatever builds the command leaves a tree that can be installed.
add_dependencies(qcn_command qcn_manual_files)
