#include "solving/cores/enumeration.hpp"

#include "solving/cores/extractors.hpp"

namespace qcn::cores {

// MARCO, after Liffiton, Previti, Malik and Marques-Silva, "Fast, Flexible MUS Enumeration". The map, a
// formula, describes the subsets that hold no known conflict and lie in no known satisfiable set. With every
// decision "take it", its models are maximal, so one that is satisfiable is a maximal satisfiable set.
bool enumerate(SubsetSolver& solver, const Members& scope, const Stop& stop, const Visitor& on_conflict,
               const Visitor& on_correction) {
  sat::Solver map(sat::Solver::Use::many_small_calls, stop);
  std::map<Member, sat::Literal> taken;  // a member that is in no conflict so far is always taken
  while (map.solve()) {
    Members left_out;
    for (const auto& [member, variable] : taken) {
      if (!map.holds(variable)) left_out.push_back(member);
    }
    sat::Clause blocking;
    if (solver.check(without(scope, left_out))) {
      if (!on_correction(left_out)) return false;
      for (const Member member : left_out) blocking.push_back(taken[member]);
    } else {
      Members conflict = solver.core();
      shrink(solver, conflict);
      if (!on_conflict(conflict)) return false;
      for (const Member member : conflict) {
        if (!taken.contains(member)) taken[member] = map.new_switch(true);
        blocking.push_back(-taken[member]);
      }
    }
    map.add_clause(blocking);
  }
  return true;
}

}  // namespace qcn::cores
