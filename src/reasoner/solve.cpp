#include "reasoner/solve.hpp"

#include "reasoner/solution.hpp"
#include "reasoner/verify.hpp"
#include "support/stopwatch.hpp"

namespace qcn {
namespace {

Solution solution_of(const Network& network, const MergedNetwork& merged, const LabelledGraph& scenario,
                     const Stop& stop) {
  if (network.calculus->domain() != Domain::other)
    return solution_from_extents(network, merged, extents_of(scenario, stop));
  verify_closed_scenario(scenario, stop);
  return solution_from_bases(network, merged, bases_on(merged.pairs().graph, scenario));
}

}  // namespace

SolveResult solve(const Network& network, const SolveOptions& options, const Stop& stop) {
  const Stopwatch stopwatch;
  SolveResult result;
  RefinementStatistics statistics{0, options.refinement.heuristic};
  try {
    const MergedNetwork merged(network, stop);
    LabelledGraph scenario;
    if (!merged.contradiction() && refine(merged.pairs(), options.refinement, stop, statistics,
                                          options.want_solution ? &scenario : nullptr)) {
      if (options.want_solution) result.solution = solution_of(network, merged, scenario, stop);
      result.verdict = network.calculus->closure_decides() ? Verdict::consistent : Verdict::closed;
    } else {
      result.verdict = Verdict::inconsistent;
    }
  } catch (const Stopped& stopped) {
    result.stopped_by = stopped.what();
  }
  result.engine = "refinement";
  result.heuristic = statistics.heuristic;
  result.nodes = statistics.nodes;
  result.seconds = stopwatch.seconds();
  return result;
}

}  // namespace qcn
