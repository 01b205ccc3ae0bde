#include "solving/cores/corrections.hpp"
#include "solving/cores/enumeration.hpp"
#include "solving/cores/smallest.hpp"

namespace qcn::cores {
namespace {

class BranchAndBound {
 public:
  BranchAndBound(SubsetSolver& solver, const Settings& settings, SmallestConflict& smallest)
      : solver_(&solver), stop_(settings.stop), corrections_(solver, settings), smallest_(&smallest) {}

  // The paper's FindSMUSRec.
  // Every conflict in `formula` meets each of `lower_bound` disjoint sets within `maxsat`.
  void search(const Members& formula, Members maxsat, std::size_t lower_bound, bool is_root) {
    if (solver_->check(formula)) return;
    // Iterated MaxSAT: each solution that avoids the earlier ones adds one to the bound.
    for (;;) {
      if (is_root) smallest_->lower_bound = std::max(smallest_->lower_bound, lower_bound);
      if (lower_bound >= upper_bound()) return;
      RepairBounds solution;
      corrections_.find_lightest(formula, maxsat, nullptr, solution);
      if (!solution.best) break;
      maxsat = united(maxsat, *solution.best);
      ++lower_bound;
    }
    std::vector<Members> solutions;
    const auto on_conflict = [&](const Members& conflict) {
      if (conflict.size() < upper_bound()) smallest_->best = conflict;
      return upper_bound() > lower_bound;
    };
    enumerate(*solver_, maxsat, stop_, on_conflict, [&](const Members& solution) {
      solutions.push_back(solution);
      return true;
    });
    // A conflict of exactly the bound's size lies within `maxsat`, and has been seen.
    if (is_root)
      smallest_->lower_bound = std::max(smallest_->lower_bound, std::min(upper_bound(), lower_bound + 1));
    for (const Members& solution : solutions) {
      if (upper_bound() <= lower_bound + 1) return;
      search(without(formula, solution), without(maxsat, solution), lower_bound, false);
    }
  }

 private:
  [[nodiscard]] std::size_t upper_bound() const { return smallest_->best.size(); }

  SubsetSolver* solver_;
  Stop stop_;
  Corrections corrections_;
  SmallestConflict* smallest_;
};

}  // namespace

void smallest_by_branch_and_bound(SubsetSolver& solver, const Members& scope, const Settings& settings,
                                  SmallestConflict& smallest) {
  BranchAndBound(solver, settings, smallest).search(scope, {}, 0, true);
  smallest.lower_bound = smallest.best.size();
}

}  // namespace qcn::cores
