#include "operations/explain/explain.hpp"

#include "model/network/answering.hpp"
#include "operations/solve/certify.hpp"
#include "operations/solve/solve.hpp"
#include "operations/weighted/guard_index.hpp"
#include "operations/weighted/short_conflict.hpp"
#include "solving/cores/counting_solver.hpp"
#include "solving/cores/enumeration.hpp"
#include "solving/cores/extractors.hpp"
#include "solving/cores/smallest.hpp"

namespace qcn {
namespace {

using Goal = ExplainOptions::Goal;

class Explainer {
 public:
  Explainer(const SoftConstraints& soft, const ExplainOptions& options, const Stop& stop)
      : soft_(&soft),
        options_(&options),
        settings_{options.encodings, stop.described_by([this](Progress& progress) { describe(progress); })} {}

  Explanation explain() && {
    result_.goal = options_->goal;
    answering(result_, [this] {
      search();
      if (options_->want_certificate && !result_.stopped_by) result_.certificate = certify();
    });
    if (result_.stopped_by) result_.proven = false;
    if (found_) result_.conflicts = {soft_->ids_of(found_->best)};
    if (found_) result_.lower_bound = found_->lower_bound;
    return std::move(result_);
  }

 private:
  void describe(Progress& progress) const {
    progress.steps = result_.solver_calls;
    if (found_) progress.best = static_cast<double>(found_->best.size());
  }

  std::unique_ptr<cores::SubsetSolver> fresh_solver() {
    return std::make_unique<cores::CountingSolver>(soft_->make_solver(options_->engine, settings_),
                                                   result_.solver_calls);
  }

  // Call this only after the verdict `inconsistent`.
  [[nodiscard]] Members first_conflict() const {
    return found_ ? found_->best : soft_->members_of(result_.conflicts.front());
  }

  void search() {
    const auto solver = fresh_solver();
    const Members scope = options_->goal == Goal::smallest ? soft_->distinct_members()
                                                           : cores::all_members(soft_->membership().size());
    if (solver->check(scope)) {
      result_.verdict = soft_->verdict_if_satisfiable();
      result_.proven = true;
      return;
    }
    result_.verdict = Verdict::inconsistent;
    result_.proven = options_->goal == Goal::all ? find_all(*solver, scope) : find_one(*solver, scope);
    if (!result_.stopped_by && first_conflict().empty())
      result_.hard_conflict = soft_->blame_hard_items(options_->engine, settings_);
  }

  void find_smallest(cores::SubsetSolver& solver, const Members& scope) {
    if (weighted::can_branch_and_cut(soft_->network()) && !found_->best.empty()) {
      const std::size_t size = found_->best.size();
      weighted::bound_by_short_conflicts(soft_->problem(settings_.stop), *found_, settings_.stop);
      if (found_->best.size() < size) cores::shrink(solver, found_->best);
      if (found_->lower_bound >= found_->best.size()) return;
    }
    const bool by_hitting_sets = options_->smallest_method == SmallestMethod::hitting_set;
    (by_hitting_sets ? cores::smallest_by_hitting_sets : cores::smallest_by_branch_and_bound)(
        solver, scope, settings_, *found_);
  }

  // find_one() and find_all() give true if their answer is proven.

  bool find_one(cores::SubsetSolver& solver, const Members& scope) {
    const Extractor extractor = options_->goal == Goal::one ? options_->extractor : Extractor::rce;
    found_ = {scope};
    cores::extract(
        extractor, solver, [this] { return fresh_solver(); }, found_->best);
    if (options_->goal == Goal::smallest) find_smallest(solver, scope);
    return extractor != Extractor::oce || found_->best.empty();
  }

  bool find_all(cores::SubsetSolver& solver, const Members& scope) {
    // One conflict past the limit is sought, since only that tells whether the list is whole.
    const auto on_conflict = [&](const Members& conflict) {
      if (result_.conflicts.size() == options_->limit) return false;
      result_.conflicts.push_back(soft_->ids_of(conflict));
      if (options_->on_conflict && !conflict.empty()) options_->on_conflict(result_.conflicts.back());
      return true;
    };
    const bool whole = cores::enumerate(solver, scope, settings_.stop, on_conflict,
                                        [](const Members& /*correction*/) { return true; });
    if (!whole) result_.stopped_by = StopReason::conflict_limit;
    return whole;
  }

  [[nodiscard]] std::string certify() const {
    const NetworkData& network = *soft_->network();
    if (result_.verdict != Verdict::inconsistent)
      return unless_stopped(solve(network, {.want_certificate = true}, settings_.stop)).certificate;
    return certify_conflict(network, soft_->membership().items_with_hard(first_conflict()), settings_.stop);
  }

  const SoftConstraints* soft_;
  const ExplainOptions* options_;
  cores::Settings settings_;
  Explanation result_;
  std::optional<cores::SmallestConflict> found_;  // the one conflict, as it shrinks
};

}  // namespace

Explanation explain(const SoftConstraints& soft, const ExplainOptions& options, const Stop& stop) {
  if (options.want_certificate && soft.network() == nullptr)
    throw Error("certificates are for networks, not for formulas");
  if (options.want_certificate) require_certifiable(*soft.network()->calculus);
  return Explainer(soft, options, stop).explain();
}

}  // namespace qcn
