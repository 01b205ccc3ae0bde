find_package(GTest REQUIRED)
include(GoogleTest)

add_subdirectory(reference)
add_subdirectory(fuzz)

file(GLOB_RECURSE sources CONFIGURE_DEPENDS *_test.cpp helpers/*.cpp)
list(FILTER sources EXCLUDE REGEX /allocation/)
add_executable(qcn-tests ${sources})
target_link_libraries(qcn-tests PRIVATE qcn_cli qcn_inner_headers qcn_fuzz qcn_reference GTest::gmock GTest::gtest_main)
target_compile_definitions(qcn-tests PRIVATE
  QCN_COMMAND="$<TARGET_FILE:qcn_command>" QCN_SOURCE_DIR="${PROJECT_SOURCE_DIR}")
# Optimised tests take longer to build than they save.
target_compile_options(qcn-tests PRIVATE -O0)
set_target_properties(qcn-tests PROPERTIES UNITY_BUILD_BATCH_SIZE 32) # two files, for two cores
if(NOT CMAKE_UNITY_BUILD)
  target_precompile_headers(qcn-tests PRIVATE <gmock/gmock.h> <filesystem> <nlohmann/json.hpp> <fmt/format.h>)
endif()
add_dependencies(qcn-tests qcn_command qcn-benchmark qcn-planner)
gtest_discover_tests(qcn-tests DISCOVERY_MODE PRE_TEST PROPERTIES TIMEOUT 600)

add_executable(qcn-allocation-tests allocation/failing_allocation_test.cpp)
target_link_libraries(qcn-allocation-tests PRIVATE qcn qcn_settings GTest::gtest_main)
target_compile_options(qcn-allocation-tests PRIVATE -O0)
# A CaDiCaL solver that ran out of memory is never freed.
gtest_discover_tests(qcn-allocation-tests DISCOVERY_MODE PRE_TEST
  PROPERTIES TIMEOUT 600 ENVIRONMENT LSAN_OPTIONS=detect_leaks=0)

# qcn_released_program(RELEASE STORED_FOLDER) builds it with the warnings of a careful user, and none of our settings.
function(qcn_released_program release folder)
  string(REPLACE . _ name ${release})
  add_executable(qcn-program-${release} released/program_${name}.cpp)
  target_link_libraries(qcn-program-${release} PRIVATE qcn)
  target_compile_options(qcn-program-${release} PRIVATE -O0 -Wall -Wextra $<$<BOOL:${QCN_WARNINGS_AS_ERRORS}>:-Werror>)
  add_test(NAME Released.AProgramOf${release}Works COMMAND qcn-program-${release} ${CMAKE_CURRENT_SOURCE_DIR}/stored/${folder})
  add_dependencies(qcn-tests qcn-program-${release})
endfunction()
qcn_released_program(0.1 1)
qcn_released_program(0.2 0.2)

# The guard of the command's layer must bite: this file may not compile there.
file(CONFIGURE OUTPUT reaches_inside.cpp CONTENT "#include \"experiments/instances.hpp\"\n")
add_test(NAME Layers.TheCommandCannotIncludeInnerHeaders COMMAND ${CMAKE_CXX_COMPILER} -std=c++20 -fsyntax-only
  "-I$<JOIN:$<TARGET_PROPERTY:qcn_cli,INCLUDE_DIRECTORIES>,;-I>" ${CMAKE_CURRENT_BINARY_DIR}/reaches_inside.cpp
  COMMAND_EXPAND_LISTS)
set_tests_properties(Layers.TheCommandCannotIncludeInnerHeaders PROPERTIES
  PASS_REGULAR_EXPRESSION "generators/generate.hpp.*(No such file|not found)")

if(QCN_PYTHON)
  find_package(Python REQUIRED COMPONENTS Interpreter)
  # pytest counts a skipped test as no failure, so that those which need no Coq are heard where it is missing.
  foreach(name Python Coq)
    string(TOLOWER ${name} folder)
    add_test(NAME ${name} COMMAND ${Python_EXECUTABLE} -m pytest -q -rfEs tests/${folder} WORKING_DIRECTORY ${PROJECT_SOURCE_DIR})
    set_tests_properties(${name} PROPERTIES TIMEOUT 900 COST 1000
      ENVIRONMENT "PYTHONPATH=${PROJECT_BINARY_DIR}/python;QCN_COMMAND=$<TARGET_FILE:qcn_command>")
  endforeach()
endif()

add_executable(qcn-planner ../examples/planner.cpp)
target_link_libraries(qcn-planner PRIVATE qcn qcn_settings)

add_executable(qcn-agreement long/engine_agreement.cpp)
target_link_libraries(qcn-agreement PRIVATE qcn_reference qcn_inner_headers)
