#include "operations/weighted/noisy_bound.hpp"

#include <numeric>

#include "solving/lp/first_order.hpp"

namespace qcn::weighted {
namespace {

// The simplex method takes a few pivots for each dropped member, and many more where a large share is
// dropped.
bool is_noisy(std::size_t dropped, std::size_t members) {
  constexpr std::size_t few = 200;
  constexpr std::size_t very_many = 1000;
  constexpr double large_share = 0.15;
  return dropped >= very_many ||
         (dropped >= few && static_cast<double>(dropped) >= large_share * static_cast<double>(members));
}

}  // namespace

void bound_if_noisy(RepairProgram& program, std::span<const Weight> weights, cores::RepairBounds& bounds,
                    const Stop& stop) {
  // With fewer conflicting triangles for each dropped member, longer cycles carry the bound.
  constexpr std::size_t least_density = 4;
  constexpr unsigned sweeps = 30;
  // It ends with a round that closes less than this share of the gap.
  constexpr double least_gain = 0.05;
  if (!is_noisy(bounds.best->size(), weights.size())) return;
  lp::FirstOrderProgram relaxation(weights, stop);
  if (relaxation.add(program.equations()) > 0) relaxation.sweep(sweeps);
  if (relaxation.add(program.violated_triangles(relaxation.values())) < least_density * bounds.best->size())
    return;
  const lp::Cost step =
      std::accumulate(weights.begin(), weights.end(), lp::Cost{0}, std::gcd<lp::Cost, lp::Cost>);
  for (;;) {
    const auto gap = static_cast<double>(program.best_cost() - bounds.lower_bound);
    relaxation.sweep(sweeps);
    const lp::Cost bound =
        std::clamp(lp::rounded_up(relaxation.bound(), step), bounds.lower_bound, program.best_cost());
    if (static_cast<double>(bound - std::exchange(bounds.lower_bound, bound)) <= least_gain * gap) break;
    relaxation.add(program.violated_triangles(relaxation.values()));
  }
  program.round(relaxation.values());
  // The simplex method will be slow to find a better repair too, so local search goes on for as long as it
  // gains.
  constexpr unsigned sweeps_of_local_search = 4;
  for (lp::Cost before = 0; before != program.best_cost() && bounds.lower_bound < program.best_cost();) {
    before = program.best_cost();
    program.improve(sweeps_of_local_search);
  }
}

}  // namespace qcn::weighted
