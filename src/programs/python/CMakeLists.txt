find_package(Python 3.11 COMPONENTS Interpreter Development.Module)
if(NOT Python_FOUND)
  message(FATAL_ERROR "qcn's Python module needs Python 3.11 or later with its headers. On Debian, install python3-dev.")
endif()
qcn_find(pybind11 pybind11-dev CONFIG)

file(GLOB files *.cpp *.hpp)
qcn_check_includes(programs/python "${files}" "base;base/system;library/results;library/page")
file(GLOB sources CONFIGURE_DEPENDS *.cpp)
Python_add_library(qcn_python MODULE WITH_SOABI ${sources})
qcn_hide_inner_headers(qcn_python)
target_link_libraries(qcn_python PRIVATE qcn_system pybind11::headers)
target_compile_options(qcn_python PRIVATE ${QCN_COLD_OPTIONS} -fvisibility=hidden)
# Another module in the process may have its own CaDiCaL, as PySAT does.
target_link_options(qcn_python PRIVATE LINKER:--exclude-libs,ALL)

# build/python/qcn is the whole package: the module, and links to the files of python/qcn.
set(package ${PROJECT_BINARY_DIR}/python/qcn)
set_target_properties(qcn_python PROPERTIES OUTPUT_NAME _core LIBRARY_OUTPUT_DIRECTORY ${package})
file(GLOB files CONFIGURE_DEPENDS ${PROJECT_SOURCE_DIR}/python/qcn/*.py ${PROJECT_SOURCE_DIR}/python/qcn/*.pyi
  ${PROJECT_SOURCE_DIR}/python/qcn/py.typed)
file(MAKE_DIRECTORY ${package})
foreach(file IN LISTS files)
  cmake_path(GET file FILENAME name)
  file(CREATE_LINK ${file} ${package}/${name} SYMBOLIC)
endforeach()

set(installed DESTINATION lib/python3/dist-packages/qcn COMPONENT python EXCLUDE_FROM_ALL)
install(TARGETS qcn_python LIBRARY ${installed})
install(FILES ${files} ${installed})
