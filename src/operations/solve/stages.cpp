#include "operations/solve/stages.hpp"

#include "base/errors/stopwatch.hpp"
#include "operations/solve/solve.hpp"
#include "operations/solve/unmarked_dates.hpp"

namespace qcn {

SolveResult solve_in_stages(const NetworkData& network, const SolveOptions& options, const Stop& stop) {
  if (options.want_solution && network.calculus->has_endpoints()) require_listable(network);
  const Stopwatch stopwatch;
  SolveResult result = solve(network, options, stop);
  if (result.solution && result.times.empty() && !network.provenance.unmarked_dates.empty()) {
    const std::uint64_t solves = follow_unmarked_dates(network, *result.solution, stop);
    if (options.want_statistics) result.statistics.push_back({"unmarked dates", {}, {{"solves", solves}}});
  }
  result.seconds = stopwatch.seconds();
  return result;
}

}  // namespace qcn
