cmake_minimum_required(VERSION 3.25)

file(STRINGS include/qcn/version.hpp version_line REGEX "version = ")
string(REGEX MATCH "[0-9]+\\.[0-9]+\\.[0-9]+" version "${version_line}")
project(qcn VERSION ${version} LANGUAGES CXX)

option(QCN_TESTS "Build the tests and the benchmarks" ${PROJECT_IS_TOP_LEVEL})
option(QCN_WARNINGS_AS_ERRORS "Fail on any compiler warning" OFF)

if(PROJECT_IS_TOP_LEVEL AND NOT CMAKE_BUILD_TYPE)
  set(CMAKE_BUILD_TYPE Release CACHE STRING "Build type" FORCE)
endif()
# -O3 builds much more slowly, and the hot loops are vectorised by hand.
string(REPLACE "-O3" "-O2" CMAKE_CXX_FLAGS_RELEASE "${CMAKE_CXX_FLAGS_RELEASE}")
set(CMAKE_CXX_STANDARD 20)
set(CMAKE_CXX_EXTENSIONS OFF)
set(CMAKE_EXPORT_COMPILE_COMMANDS ON)
set(CMAKE_RUNTIME_OUTPUT_DIRECTORY ${PROJECT_BINARY_DIR})

set(Boost_USE_STATIC_LIBS ON) # each shared library adds to the start-up time
find_package(Boost 1.74 REQUIRED COMPONENTS program_options)
find_package(fmt REQUIRED)
find_package(hwy REQUIRED)
find_package(nlohmann_json REQUIRED)
find_package(pugixml REQUIRED)
find_package(Threads REQUIRED)

include(cmake/layers.cmake)

# Each layer includes only from those above it.
add_subdirectory(src/support)
add_subdirectory(src/calculus)
add_subdirectory(src/graph)
add_subdirectory(src/network)
add_subdirectory(src/formats)
add_subdirectory(src/closure)
add_subdirectory(src/refinement)
add_subdirectory(src/certificate)
add_subdirectory(src/checker)
add_subdirectory(src/sat)
add_subdirectory(src/learning)
add_subdirectory(src/cores)
add_subdirectory(src/reasoner)
add_subdirectory(generators)
add_subdirectory(src/report)
add_subdirectory(experiments)
add_subdirectory(src/cli)

if(QCN_TESTS)
  enable_testing()
  add_subdirectory(experiments/benchmarks)
  add_subdirectory(tests)
endif()
