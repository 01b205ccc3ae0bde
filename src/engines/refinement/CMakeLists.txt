qcn_layer(engines/refinement IN_LIBRARY USES support calculus closure)

# A heuristic NAME is the function NAME_heuristic() in heuristics/NAME.cpp.
set(heuristics
  static
  max
  min
  avg
  sum
)

set(declarations "")
set(calls "")
foreach(name IN LISTS heuristics)
  target_sources(qcn_engines_refinement PRIVATE heuristics/${name}.cpp)
  string(APPEND declarations "Heuristic ${name}_heuristic();\n")
  string(APPEND calls "${name}_heuristic(), ")
endforeach()
qcn_generate(heuristic_registry.inc "namespace qcn {
${declarations}inline std::vector<Heuristic> registered_heuristics() { return {${calls}}; }
}
")
