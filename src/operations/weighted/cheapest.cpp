#include "operations/weighted/cheapest.hpp"

#include "operations/weighted/components.hpp"
#include "operations/weighted/noisy_bound.hpp"

namespace qcn::weighted {

bool find_first_repair(const Problem& problem, std::span<const Weight> weights, const SolverFor& solver_for,
                       cores::RepairBounds& bounds, const Stop& stop) {
  return RepairProgram(problem, weights, solver_for, bounds, stop).find_first();
}

bool find_cheapest_repair(const Problem& problem, std::span<const Weight> weights,
                          const SolverFor& solver_for, cores::RepairBounds& bounds, const Stop& stop) {
  std::optional<lp::BranchAndCut> tree;
  std::optional<Components> components;
  std::uint64_t checks = 0;
  const auto note_bound = [&] {
    bounds.lower_bound = std::max(
        {bounds.lower_bound, tree ? tree->lower_bound() : 0, components ? components->lower_bound() : 0});
  };
  const Stop watched = stop.watched_by([&] {
    if (++checks % 64 == 0) note_bound();
  });
  RepairProgram program(problem, weights, solver_for, bounds, watched);
  const auto is_solved = [&] {
    note_bound();
    return bounds.lower_bound >= program.best_cost();
  };
  if (is_solved()) return true;
  std::vector<lp::Row> equations = program.equations();
  if (equations.empty() && !program.has_cheap_conflicts()) return false;
  try {
    bound_if_noisy(program, weights, bounds, watched);
    if (is_solved()) return true;
    program.improve(2);
    tree.emplace(program, weights, std::move(equations), watched);
    tree->tighten_root();
    if (is_solved()) return true;
    components.emplace(program, *tree, weights, solver_for, watched);
    unsigned sweeps = 4;
    for (std::uint64_t work = 1'000'000; !is_solved(); work += work / 2) {
      // A component that is most of the problem is better searched in the whole tree, which already has its
      // rows.
      if (components && components->has_dominant_component()) components.reset();
      components ? components->search(work) : tree->search(work);
      if (!is_solved() && work > 20'000'000) program.improve(sweeps += sweeps / 2);
    }
  } catch (const Stopped&) {
    note_bound();
    throw;
  }
  return true;
}

}  // namespace qcn::weighted
