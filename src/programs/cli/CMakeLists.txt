set(Boost_USE_STATIC_LIBS ON) # each shared library adds to the start-up time
find_package(Boost CONFIG QUIET COMPONENTS program_options)
if(NOT TARGET Boost::program_options)
  set(Boost_USE_STATIC_LIBS OFF)
  find_package(Boost CONFIG REQUIRED COMPONENTS program_options)
endif()

qcn_target(cli PUBLIC_API_ONLY COLD LINKS qcn_system qcn_experiments Boost::program_options)
qcn_layer(programs/cli USES base base/system library/results experiments)

add_executable(qcn_command main.cpp)
set_target_properties(qcn_command PROPERTIES OUTPUT_NAME qcn)
target_link_libraries(qcn_command PRIVATE qcn_cli)
qcn_hide_inner_headers(qcn_command)
