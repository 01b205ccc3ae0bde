add_library(qcn_settings INTERFACE)
target_include_directories(qcn_settings INTERFACE
  ${PROJECT_SOURCE_DIR}/src ${PROJECT_SOURCE_DIR}/include ${PROJECT_SOURCE_DIR})
target_link_libraries(qcn_settings INTERFACE fmt::fmt Threads::Threads)
# Only debug builds call into Highway's library.
target_link_options(qcn_settings INTERFACE LINKER:--as-needed)
# Without fused multiply-add, a seed gives the same numbers on every processor.
target_compile_options(qcn_settings INTERFACE -ffp-contract=off
  -Wall -Wextra -Wpedantic -Wconversion -Wsign-conversion -Wshadow -Wno-missing-field-initializers
  $<$<BOOL:${QCN_WARNINGS_AS_ERRORS}>:-Werror>
  # GCC 12 sees overlapping copies in plain std::string concatenation (its bug 105329).
  $<$<CXX_COMPILER_ID:GNU>:-Wno-restrict>)

# Parsing the standard headers would otherwise be half of the build.
file(CONFIGURE OUTPUT ${PROJECT_BINARY_DIR}/standard_headers.cpp CONTENT "")
add_library(qcn_standard_headers OBJECT ${PROJECT_BINARY_DIR}/standard_headers.cpp)
target_link_libraries(qcn_standard_headers PRIVATE qcn_settings)
target_precompile_headers(qcn_standard_headers PRIVATE <algorithm> <array> <atomic> <chrono> <cmath> <deque>
  <filesystem> <functional> <map> <memory> <mutex> <numeric> <optional> <ranges> <span> <string> <thread>
  <unordered_map> <vector> <fmt/core.h>)

# qcn_layer(NAME [LIBRARY...]) makes the library qcn_NAME from the sources of the current folder.
function(qcn_layer name)
  file(GLOB sources CONFIGURE_DEPENDS *.cpp)
  add_library(qcn_${name} STATIC ${sources})
  target_link_libraries(qcn_${name} PUBLIC qcn_settings ${ARGN})
  target_precompile_headers(qcn_${name} REUSE_FROM qcn_standard_headers)
  target_include_directories(qcn_${name} SYSTEM PRIVATE ${CMAKE_CURRENT_BINARY_DIR}/generated)
endfunction()

# Writes generated/NAME for the current layer to include, and leaves it untouched if it is the same.
function(qcn_generate name text)
  file(CONFIGURE OUTPUT ${CMAKE_CURRENT_BINARY_DIR}/generated/${name} CONTENT "@text@" @ONLY)
endfunction()
