#include "conflicts/unmarked_dates.hpp"

#include "conflicts/repair.hpp"
#include "network/time_kinds.hpp"
#include "solutions/solution.hpp"
#include "solutions/solve.hpp"

namespace qcn {

bool contradicts_unmarked_dates(const NetworkData& network, const Stop& stop) {
  if (network.unmarked_dates.empty()) return false;
  NetworkData dated = network;
  count_unmarked_dates(dated, true);
  return solve(dated, {}, stop).verdict == Verdict::inconsistent;
}

void follow_unmarked_dates(const NetworkData& network, Solution& solution, const Stop& stop) {
  if (network.unmarked_dates.empty()) return;
  NetworkData dated = network;
  for (ConstraintData& constraint : dated.constraints) constraint.hard = true;
  count_unmarked_dates(dated, true);
  // The verdict is known, so this is not worth a long wait.
  const Stop soon = stop.or_after(2 + 1e-4 * network.size());
  SolveResult result = solve(dated, {.want_solution = true}, soon);
  if (result.verdict == Verdict::inconsistent) {
    const SoftConstraints soft(dated);
    const Repair found = repair(soft, {}, soon);
    if (found.removed)
      result = solve(subnetwork(dated, soft.members().items_without(soft.members_of(*found.removed))),
                     {.want_solution = true}, soon.with_grace(1));
  }
  if (!result.solution) return;
  // The dates' own variables and constraints come after the network's.
  result.solution->timeline.resize(network.variables.size());
  result.solution->scenario.resize(solution.scenario.size());
  solution = {std::move(result.solution->scenario),
              with_instants(std::move(result.solution->timeline), [](Vertex /*vertex*/) { return false; })};
}

}  // namespace qcn
