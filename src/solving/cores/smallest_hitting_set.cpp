#include "base/errors/assert.hpp"
#include "solving/cores/corrections.hpp"
#include "solving/cores/extractors.hpp"
#include "solving/cores/smallest.hpp"

namespace qcn::cores {

void smallest_by_hitting_sets(SubsetSolver& solver, const Members& scope, const Settings& settings,
                              SmallestConflict& smallest) {
  Corrections corrections(solver, settings);
  HittingSets hitting_sets(settings);
  for (;;) {
    Members kept = hitting_sets.minimum();
    smallest.lower_bound = std::max(smallest.lower_bound, kept.size());
    QCN_ASSERT(smallest.lower_bound <= smallest.best.size());
    if (smallest.lower_bound >= smallest.best.size()) return;
    // Optimal hitting sets are dear, so each is followed by as many disjoint correction sets as there are.
    while (const std::optional<Members> correction = corrections.minimal(scope, kept)) {
      hitting_sets.add(*correction);
      kept = united(kept, *correction);
    }
    Members conflict = corrections.cores().back();
    if (conflict.size() >= smallest.best.size()) continue;
    shrink(solver, conflict);
    smallest.best = conflict;
  }
}

}  // namespace qcn::cores
