qcn_target(solving IN_LIBRARY LINKS Boost::headers qcn_highway qcn_needs::cadical qcn_needs::clp)
qcn_layer(solving/order USES base model proof/certificate)
qcn_layer(solving/closure USES base model proof/certificate APART narrow_propagate.cpp wide_propagate.cpp)
qcn_layer(solving/sat USES base proof/certificate)
qcn_layer(solving/lp USES base)
qcn_layer(solving/cores USES base solving/sat)
qcn_layer(solving/engines USES base model proof/certificate solving/closure)

# An engine NAME is the folder engines/NAME, with a function NAME_engine() that gives its declaration. Its place in this
# list is its value in qcn::Engine, so a new one goes last.
set(engines refinement learning sat local lookahead sparse twoway)
foreach(name IN LISTS engines)
  qcn_layer(solving/engines/${name} APART best_place.cpp
    USES base model proof/certificate solving/order solving/closure solving/sat solving/engines)
endforeach()
qcn_generate_registry(engine_registry.inc EngineDeclaration engine ${engines})

# A heuristic NAME is the function NAME_heuristic() in engines/refinement/heuristics/NAME.cpp.
set(heuristics static max min avg sum)
qcn_generate_registry(heuristic_registry.inc Heuristic heuristic ${heuristics})

qcn_layer(solving/differences USES base model proof/certificate solving/order solving/engines solving/engines/learning)
qcn_layer(solving/search USES base model proof/certificate solving/order solving/engines)
