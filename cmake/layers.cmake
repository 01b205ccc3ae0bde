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

set(QCN_COLD_OPTIONS $<$<CONFIG:Release>:-O1> CACHE STRING "Compiler options for code that takes little of any run")
mark_as_advanced(QCN_COLD_OPTIONS)

add_library(qcn_inner_headers INTERFACE)
target_include_directories(qcn_inner_headers INTERFACE ${PROJECT_SOURCE_DIR}/src ${PROJECT_SOURCE_DIR})

# Parsing the standard headers would otherwise be half of the build.
file(CONFIGURE OUTPUT ${PROJECT_BINARY_DIR}/standard_headers.cpp CONTENT "")
function(qcn_precompile target)
  add_library(${target} OBJECT ${PROJECT_BINARY_DIR}/standard_headers.cpp)
  target_link_libraries(${target} PRIVATE qcn_settings)
  target_compile_options(${target} PRIVATE ${ARGN})
  target_precompile_headers(${target} PRIVATE <algorithm> <array> <atomic> <chrono> <cmath> <deque>
    <filesystem> <functional> <map> <memory> <mutex> <numeric> <optional> <ranges> <span> <string> <thread>
    <unordered_map> <unordered_set> <set> <list> <variant> <charconv> <condition_variable> <vector> <fmt/format.h>)
endfunction()
qcn_precompile(qcn_standard_headers)
# Only up to GCC 12 does one level of optimisation take the headers that another precompiled.
set(qcn_headers_for_cold qcn_standard_headers)
if(CMAKE_CXX_COMPILER_VERSION VERSION_GREATER_EQUAL 13)
  set(qcn_headers_for_cold qcn_cold_headers)
  qcn_precompile(qcn_cold_headers ${QCN_COLD_OPTIONS})
endif()

add_library(qcn STATIC)
add_library(qcn::qcn ALIAS qcn)
target_compile_features(qcn PUBLIC cxx_std_20)
target_include_directories(qcn PUBLIC $<BUILD_INTERFACE:${PROJECT_SOURCE_DIR}/include>)
target_link_libraries(qcn PRIVATE fmt::fmt Threads::Threads qcn_needs::cadical qcn_needs::clp
  qcn_needs::pugixml qcn_needs::serd qcn_needs::utf8proc qcn_needs::zlib)

# Lets the compiler find only the public headers and the folders that users of the API share. Whatever else the target
# includes, also by way of another header, then fails to compile.
function(qcn_hide_inner_headers target)
  set(view ${PROJECT_BINARY_DIR}/outside)
  file(MAKE_DIRECTORY ${view}/base)
  foreach(folder base/text base/errors base/input base/utility base/system library programs)
    file(CREATE_LINK ${PROJECT_SOURCE_DIR}/src/${folder} ${view}/${folder} SYMBOLIC)
  endforeach()
  file(CREATE_LINK ${PROJECT_SOURCE_DIR}/experiments ${view}/experiments SYMBOLIC)
  target_include_directories(${target} PRIVATE ${view})
endfunction()

# qcn_target(NAME [IN_LIBRARY] [PUBLIC_API_ONLY] [COLD] [LINKS TARGET...]) makes qcn_NAME, which takes the sources of the
# layers that follow. They are compiled as one file, since each further file instantiates the same templates again.
# COLD code takes little of any run, so a quick build matters more there than quick code.
function(qcn_target name)
  cmake_parse_arguments(PARSE_ARGV 1 given "IN_LIBRARY;PUBLIC_API_ONLY;COLD" "" "LINKS")
  set(target qcn_${name})
  if(given_IN_LIBRARY)
    add_library(${target} OBJECT)
    target_sources(qcn PRIVATE $<TARGET_OBJECTS:${target}>)
  else()
    add_library(${target} STATIC)
    target_link_libraries(${target} PUBLIC qcn)
  endif()
  target_link_libraries(${target} PUBLIC qcn_settings ${given_LINKS})
  if(given_PUBLIC_API_ONLY)
    qcn_hide_inner_headers(${target})
  else()
    target_link_libraries(${target} PRIVATE qcn_inner_headers)
  endif()
  if(given_COLD)
    target_compile_options(${target} PRIVATE ${QCN_COLD_OPTIONS})
    target_precompile_headers(${target} REUSE_FROM ${qcn_headers_for_cold})
  else()
    target_precompile_headers(${target} REUSE_FROM qcn_standard_headers)
  endif()
  target_include_directories(${target} SYSTEM PRIVATE ${CMAKE_CURRENT_BINARY_DIR}/generated)
  set(qcn_current_target ${target} PARENT_SCOPE)
endfunction()

# Fails unless the files include only from their own layer, the public headers and the earlier layers that `uses` names.
# A folder of src, such as "model", stands for those of its layers that are in the library.
function(qcn_check_includes layer files uses)
  get_property(earlier GLOBAL PROPERTY qcn_layers)
  set(allowed qcn ${layer})
  foreach(used IN LISTS uses)
    get_property(named GLOBAL PROPERTY qcn_library_layers)
    list(FILTER named INCLUDE REGEX "^${used}/")
    if(used IN_LIST earlier)
      set(named ${used})
    elseif(NOT named)
      message(FATAL_ERROR "The layer ${layer} uses ${used}, which does not come before it")
    endif()
    list(APPEND allowed ${named})
  endforeach()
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

qcn_target(cold IN_LIBRARY COLD LINKS qcn_needs::pugixml qcn_needs::serd)

# qcn_layer(FOLDER [COLD] [USES FOLDER...] [APART FILE...]) adds a folder's sources, less any main.cpp, to the last
# target, or else to the one that has the library's COLD layers. Folders are named as #include lines name them. The
# files after APART are never compiled together with others.
function(qcn_layer layer)
  cmake_parse_arguments(PARSE_ARGV 1 given COLD "" "USES;APART")
  if(given_COLD)
    set(qcn_current_target qcn_cold)
  endif()
  set(folder ${PROJECT_SOURCE_DIR}/src/${layer})
  if(NOT IS_DIRECTORY ${folder})
    set(folder ${CMAKE_CURRENT_SOURCE_DIR})
  endif()
  file(GLOB files ${folder}/*.cpp ${folder}/*.hpp ${folder}/heuristics/*.cpp)
  qcn_check_includes(${layer} "${files}" "${given_USES}")
  set_property(GLOBAL APPEND PROPERTY qcn_layers ${layer})
  get_target_property(type ${qcn_current_target} TYPE)
  if(type STREQUAL OBJECT_LIBRARY)
    set_property(GLOBAL APPEND PROPERTY qcn_library_layers ${layer})
  endif()
  file(GLOB sources CONFIGURE_DEPENDS ${folder}/*.cpp ${folder}/heuristics/*.cpp)
  list(FILTER sources EXCLUDE REGEX "/main\\.cpp$")
  target_sources(${qcn_current_target} PRIVATE ${sources})
  foreach(file IN LISTS given_APART)
    set_source_files_properties(${folder}/${file} PROPERTIES SKIP_UNITY_BUILD_INCLUSION ON)
  endforeach()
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

# Writes generated/NAME for the current folder's targets to include, and leaves it untouched if it is the same.
function(qcn_generate name text)
  file(CONFIGURE OUTPUT ${CMAKE_CURRENT_BINARY_DIR}/generated/${name} CONTENT "@text@" @ONLY)
endfunction()
