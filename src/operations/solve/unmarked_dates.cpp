#include "operations/solve/unmarked_dates.hpp"

#include <algorithm>
#include <numeric>

#include "model/network/time_kinds.hpp"
#include "operations/solve/solution.hpp"
#include "operations/solve/solve.hpp"

namespace qcn {

namespace {

// Solves again and again, and drops a date from each conflict. The verdict is known, so this is not worth a
// long search. Its limits are counts, not times, so that the timeline is always the same.
SolveResult solve_with_most_dates(const NetworkData& dated, ConstraintIndex first_date, const Stop& stop,
                                  std::uint64_t& solves) {
  constexpr std::uint64_t most_steps = 100'000;
  constexpr std::uint64_t most_constraints_solved = 2'000'000;
  const std::uint64_t rounds = std::clamp<std::uint64_t>(most_constraints_solved / dated.size(), 4, 200);
  std::vector<ConstraintIndex> kept = dated.all();
  for (std::uint64_t round = 0, steps = 0; round < rounds && steps < most_steps; ++round) {
    std::vector<ConstraintIndex> core;
    ++solves;
    SolveResult result =
        solve(dated.select(kept, NetworkData::Names::dropped),
              {.node_limit = most_steps - steps, .want_solution = true}, stop, {nullptr, &core});
    std::erase_if(core, [&](ConstraintIndex index) { return index < first_date; });
    if (result.verdict != Verdict::inconsistent || core.empty()) return result;
    steps += result.nodes;
    // When the rounds run short, all the dates of a conflict go at once.
    std::ranges::sort(core, std::greater());
    if (2 * round < rounds) core.resize(1);
    for (const ConstraintIndex index : core) kept.erase(kept.begin() + index);
  }
  return {};
}

}  // namespace

bool contradicts_unmarked_dates(const NetworkData& network, const Stop& stop) {
  if (network.provenance.unmarked_dates.empty() || network.tally().has_bare_numbers()) return false;
  NetworkData dated = network;
  count_unmarked_dates(dated, true);
  return solve(dated, {}, stop).verdict == Verdict::inconsistent;
}

std::uint64_t follow_unmarked_dates(const NetworkData& network, Solution& solution, const Stop& stop) {
  NetworkData dated = network;
  count_unmarked_dates(dated, true);
  std::uint64_t solves = 0;
  SolveResult result = solve_with_most_dates(dated, network.size(), stop, solves);
  if (!result.solution) return solves;
  // The dates' own variables and constraints come after the network's.
  result.solution->timeline.resize(network.variables.size());
  result.solution->scenario.resize(solution.scenario.size());
  solution = {std::move(result.solution->scenario),
              with_instants(std::move(result.solution->timeline), [](Vertex /*vertex*/) { return false; })};
  return solves;
}

}  // namespace qcn
