add_library(qcn_settings INTERFACE)
target_include_directories(qcn_settings INTERFACE ${PROJECT_SOURCE_DIR}/include)
target_link_libraries(qcn_settings INTERFACE fmt::fmt Threads::Threads)
# A project that embeds qcn and names no build type still wants a fast solver.
target_compile_options(qcn_settings INTERFACE $<$<CONFIG:>:-O2>)
# So that the library can go into a shared one, at no cost to inlining.
set(CMAKE_POSITION_INDEPENDENT_CODE ON)
target_compile_options(qcn_settings INTERFACE -fno-semantic-interposition)
# Without fused multiply-add, a seed gives the same numbers on every processor.
target_compile_options(qcn_settings INTERFACE -ffp-contract=off
  -Wall -Wextra -Wpedantic -Wconversion -Wsign-conversion -Wshadow -Wno-missing-field-initializers
  $<$<BOOL:${QCN_WARNINGS_AS_ERRORS}>:-Werror>
  # GCC 12 sees overlapping copies in plain std::string concatenation (its bug 105329).
  $<$<CXX_COMPILER_ID:GNU>:-Wno-restrict>)

add_library(qcn_inner_headers INTERFACE)
target_include_directories(qcn_inner_headers INTERFACE ${PROJECT_SOURCE_DIR}/src ${PROJECT_SOURCE_DIR})

# Parsing the standard headers would otherwise be half of the build.
file(CONFIGURE OUTPUT ${PROJECT_BINARY_DIR}/standard_headers.cpp CONTENT "")
add_library(qcn_standard_headers OBJECT ${PROJECT_BINARY_DIR}/standard_headers.cpp)
target_link_libraries(qcn_standard_headers PRIVATE qcn_settings)
target_precompile_headers(qcn_standard_headers PRIVATE <algorithm> <array> <atomic> <chrono> <cmath> <deque>
  <filesystem> <functional> <map> <memory> <mutex> <numeric> <optional> <ranges> <span> <string> <thread>
  <unordered_map> <vector> <fmt/core.h>)

add_library(qcn STATIC)
add_library(qcn::qcn ALIAS qcn)
target_compile_features(qcn PUBLIC cxx_std_20)
target_include_directories(qcn PUBLIC $<BUILD_INTERFACE:${PROJECT_SOURCE_DIR}/include>)
target_link_libraries(qcn PRIVATE fmt::fmt Threads::Threads qcn_needs::cadical qcn_needs::clp
  qcn_needs::pugixml qcn_needs::serd qcn_needs::utf8proc qcn_needs::zlib)

# Fails unless the current folder includes only from itself, the public headers and these earlier layers.
function(qcn_check_includes name)
  foreach(used IN LISTS ARGN)
    string(REPLACE / _ target qcn_${used})
    if(NOT TARGET ${target})
      message(FATAL_ERROR "The layer ${name} uses ${used}, which does not come before it")
    endif()
  endforeach()
  set(allowed qcn ${name} ${ARGN})
  file(GLOB files *.cpp *.hpp heuristics/*.cpp)
  foreach(file IN LISTS files)
    file(STRINGS ${file} lines REGEX "^#include \".*/")
    foreach(line IN LISTS lines)
      string(REGEX REPLACE "^#include \"(.*)/.*" "\\1" folder "${line}")
      if(NOT folder IN_LIST allowed)
        message(SEND_ERROR "${file} includes from ${folder}, which is not among its layer's USES")
      endif()
    endforeach()
  endforeach()
endfunction()

# Lets the compiler find only the public headers and the folders that users of the API share. Whatever else the target
# includes, also by way of another header, then fails to compile.
function(qcn_hide_inner_headers target)
  set(view ${PROJECT_BINARY_DIR}/outside/src)
  file(MAKE_DIRECTORY ${view})
  foreach(folder src/support src/system src/report src/cli src/mpi src/manual src/python experiments)
    cmake_path(GET folder FILENAME link)
    file(CREATE_LINK ${PROJECT_SOURCE_DIR}/${folder} ${view}/${link} SYMBOLIC)
  endforeach()
  target_include_directories(${target} PRIVATE ${view})
endfunction()

# qcn_layer(FOLDER [IN_LIBRARY] [PUBLIC_API_ONLY] [USES FOLDER...] [LINKS TARGET...]) makes the target qcn_FOLDER, with _ for /, from the
# sources of the current folder, less any main.cpp.
function(qcn_layer folder)
  cmake_parse_arguments(PARSE_ARGV 1 layer "IN_LIBRARY;PUBLIC_API_ONLY" "" "USES;LINKS")
  qcn_check_includes(${folder} ${layer_USES})
  string(REPLACE / _ name ${folder})
  file(GLOB sources CONFIGURE_DEPENDS *.cpp)
  list(FILTER sources EXCLUDE REGEX "/main\\.cpp$")
  if(layer_IN_LIBRARY)
    add_library(qcn_${name} OBJECT ${sources})
    target_sources(qcn PRIVATE $<TARGET_OBJECTS:qcn_${name}>)
  else()
    add_library(qcn_${name} STATIC ${sources})
    target_link_libraries(qcn_${name} PUBLIC qcn)
    foreach(used IN LISTS layer_USES)
      string(REPLACE / _ used ${used})
      get_target_property(type qcn_${used} TYPE)
      if(type STREQUAL STATIC_LIBRARY)
        target_link_libraries(qcn_${name} PUBLIC qcn_${used})
      endif()
    endforeach()
  endif()
  target_link_libraries(qcn_${name} PUBLIC qcn_settings ${layer_LINKS})
  if(layer_PUBLIC_API_ONLY)
    qcn_hide_inner_headers(qcn_${name})
  else()
    target_link_libraries(qcn_${name} PRIVATE qcn_inner_headers)
  endif()
  target_precompile_headers(qcn_${name} REUSE_FROM qcn_standard_headers)
  target_include_directories(qcn_${name} SYSTEM PRIVATE ${CMAKE_CURRENT_BINARY_DIR}/generated)
endfunction()

# Writes generated/FILE, whose function registered_KINDs() lists NAME_KIND() for each of the names.
function(qcn_generate_registry file type kind)
  set(declarations "")
  set(calls "")
  foreach(name IN LISTS ARGN)
    string(APPEND declarations "${type} ${name}_${kind}();\n")
    string(APPEND calls "${name}_${kind}(), ")
  endforeach()
  qcn_generate(${file} "namespace qcn {
${declarations}inline std::vector<${type}> registered_${kind}s() { return {${calls}}; }
}
")
endfunction()

# Writes generated/NAME for the current layer to include, and leaves it untouched if it is the same.
function(qcn_generate name text)
  file(CONFIGURE OUTPUT ${CMAKE_CURRENT_BINARY_DIR}/generated/${name} CONTENT "@text@" @ONLY)
endfunction()
