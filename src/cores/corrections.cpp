#include "cores/corrections.hpp"

namespace qcn::cores {
namespace {

Weight weight_of(const Groups& groups, const std::vector<Weight>* weights) {
  Weight sum = 0;
  for (const Group group : groups) sum += weights != nullptr ? (*weights)[group] : 1;
  return sum;
}

}  // namespace

const Groups& Corrections::note_core() { return cores_.emplace_back(solver_->core()); }

// Drops whole cores until the rest is satisfiable. They are disjoint, so each adds to a lower bound.
std::optional<Groups> Corrections::complete(const Groups& scope, const Groups& kept, Groups dropped) {
  while (!solver_->check(without(scope, dropped))) {
    const Groups droppable = without(note_core(), kept);
    if (droppable.empty()) return std::nullopt;
    dropped = united(dropped, droppable);
  }
  return common(dropped, solver_->correction());
}

// Leaves in `dropped` only those candidates that cannot come back.
// Halving finds a few among many in few calls.
void Corrections::take_back(const Groups& scope, const Groups& candidates, Groups& dropped) {
  const Groups tried = common(candidates, dropped);
  if (tried.empty()) return;
  const Groups fewer = without(dropped, tried);
  if (solver_->check(without(scope, fewer))) {
    dropped = common(fewer, solver_->correction());
    return;
  }
  const Groups blamed = common(tried, note_core());
  if (tried.size() == 1) return;
  // Those outside the core are the likelier to come back.
  const Groups first = blamed.size() < tried.size()
                           ? without(tried, blamed)
                           : Groups(tried.begin(), tried.begin() + std::ssize(tried) / 2);
  take_back(scope, first, dropped);
  take_back(scope, without(tried, first), dropped);
}

std::optional<Groups> Corrections::minimal(const Groups& scope, const Groups& kept) {
  if (!solver_->check(kept)) {
    note_core();
    return std::nullopt;
  }
  Groups dropped = common(scope, solver_->correction());
  take_back(scope, Groups(dropped), dropped);
  return dropped;
}

void Corrections::find_lightest(const Groups& scope, const Groups& kept, const std::vector<Weight>* weights,
                                std::optional<Groups>& best) {
  HittingSets hitting_sets(settings_, weights);
  std::size_t seen = 0;
  for (;;) {
    for (; seen < cores_.size(); ++seen) {
      if (!std::ranges::includes(scope, cores_[seen])) continue;
      const Groups droppable = without(cores_[seen], kept);
      if (droppable.empty()) return;
      hitting_sets.add(droppable);
    }
    const Groups hitting_set = hitting_sets.minimum();
    const auto is_optimal = [&] { return best && weight_of(*best, weights) <= hitting_sets.lower_bound(); };
    if (is_optimal()) break;
    std::optional<Groups> dropped = complete(scope, kept, hitting_set);
    if (!dropped) return;
    const auto keep_if_lighter = [&] {
      if (!best || weight_of(*dropped, weights) < weight_of(*best, weights)) best = dropped;
    };
    keep_if_lighter();
    if (is_optimal()) break;
    take_back(scope, without(*dropped, hitting_set), *dropped);
    keep_if_lighter();
  }
  // What weighs nothing is still not dropped without need.
  Groups weightless = *best;
  std::erase_if(weightless, [&](Group group) { return weight_of({group}, weights) > 0; });
  take_back(scope, weightless, *best);
}

}  // namespace qcn::cores
