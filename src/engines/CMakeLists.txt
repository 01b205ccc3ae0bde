qcn_layer(engines IN_LIBRARY USES support problem certificate)

# An engine NAME is the folder NAME, with a function NAME_engine() that gives its declaration. Its place in this list is
# its value in qcn::Engine, so a new one goes last.
set(engines
  refinement
  learning
  sat
  local
  lookahead
  sparse
)

foreach(name IN LISTS engines)
  add_subdirectory(${name})
endforeach()
set(qcn_engine_names ${engines} PARENT_SCOPE)
