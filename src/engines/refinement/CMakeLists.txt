qcn_layer(engines/refinement IN_LIBRARY USES support calculus problem closure engines)

# A heuristic NAME is the function NAME_heuristic() in heuristics/NAME.cpp.
set(heuristics
  static
  max
  min
  avg
  sum
)

foreach(name IN LISTS heuristics)
  target_sources(qcn_engines_refinement PRIVATE heuristics/${name}.cpp)
endforeach()
qcn_generate_registry(heuristic_registry.inc Heuristic heuristic ${heuristics})
