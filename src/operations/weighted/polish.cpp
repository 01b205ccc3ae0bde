#include "operations/weighted/polish.hpp"

#include <cmath>

#include "model/problem/assumptions.hpp"
#include "model/problem/model.hpp"
#include "solving/engines/local/anneal.hpp"

namespace qcn::weighted {

std::optional<Members> polish(const GuardIndex& guards, std::span<const Weight> weights,
                              std::span<const Extent> start, unsigned sweeps, const Stop& stop) {
  constexpr std::int32_t heaviest_guard = 1 << 16;
  constexpr std::int32_t fixed_cost = 1 << 26;
  const Problem& problem = guards.problem();
  const double scale = heaviest_guard / static_cast<double>(std::max<Weight>(std::ranges::max(weights), 1));
  local::Placement placement(problem, start, sweeps);
  for (std::uint32_t edge = 0; edge < problem.edge_count(); ++edge) {
    for (BaseRelation base = 0; base < problem.calculus().size(); ++base) {
      double cost = guards.fixed(edge).contains(base) ? 0 : fixed_cost;
      for (const std::uint32_t guard : guards.on_edge(edge)) {
        // A member is paid for once, however many of its labels break. Sharing its weight out among them
        // comes close.
        const Member member = guards.member(guard);
        if (!guards.label(guard).contains(base))
          cost +=
              1 + scale * static_cast<double>(weights[member]) / std::sqrt(guards.of_member(member).size());
      }
      placement.costs[edge][base] = static_cast<std::int32_t>(std::min<double>(cost, fixed_cost));
    }
  }
  const std::uint64_t most_work =
      std::uint64_t{sweeps} * (4'000'000 + 1000 * std::uint64_t{problem.edge_count()});
  const std::vector<BaseRelation> bases =
      bases_in(local::anneal(placement, sweeps, 0.9, most_work, stop), problem.pairs());
  for (std::uint32_t edge = 0; edge < problem.edge_count(); ++edge) {
    if (!guards.fixed(edge).contains(bases[edge])) return std::nullopt;
  }
  return broken_members(problem, bases);
}

}  // namespace qcn::weighted
