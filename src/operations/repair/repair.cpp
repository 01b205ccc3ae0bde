#include "operations/repair/repair.hpp"

#include "model/network/answering.hpp"
#include "model/network/time_scale.hpp"
#include "operations/repair/whole_weights.hpp"
#include "operations/subsets/subset_solvers.hpp"
#include "operations/weighted/cheapest.hpp"
#include "operations/weighted/guard_index.hpp"
#include "solving/cores/corrections.hpp"
#include "solving/cores/counting_solver.hpp"
#include "solving/cores/subset_solver.hpp"
#include "solving/search/registry.hpp"

namespace qcn {
namespace {

// Whoever sets a limit wants a usable answer at it, more than an answer on the dot.
constexpr double seconds_of_grace = 0.5;

class Repairer {
 public:
  Repairer(const SoftConstraints& soft, const RepairOptions& options, const Stop& stop)
      : soft_(&soft),
        engine_(options.engine),
        weights_(soft),
        settings_{options.encodings, stop.described_by([this](Progress& progress) { describe(progress); })},
        limits_(settings_.stop) {
    // Solvers outlast the time of grace, so their Stop follows current_limits_ instead of copying it.
    settings_.stop = Stop::following(current_limits_);
  }

  Repair repair() && {
    Repair result;
    answering(result, [&] {
      if (find_first()) {
        do {
          find_cheapest();
        } while (sharpen());
      } else {
        result.verdict = Verdict::inconsistent;
        result.hard_conflict = soft_->blame_hard_items(engine_, settings_);
      }
      result.proven = true;
    });
    if (corrections_ && !corrections_->cores().empty()) result.verdict = Verdict::inconsistent;
    if (!bounds_.best) return result;
    result.removed = soft_->ids_of(*bounds_.best);
    result.cost = weights_.cost_of(*bounds_.best);
    result.minimal = bounds_.is_minimal;
    result.lower_bound = result.proven ? result.cost : lower_bound();
    if (bounds_.best->empty()) result.verdict = soft_->verdict_if_satisfiable();
    if (!bounds_.best->empty() && bounds_.is_minimal) result.verdict = Verdict::inconsistent;
    return result;
  }

 private:
  [[nodiscard]] double lower_bound() const {
    return std::min(weights_.cost_of(*bounds_.best),
                    std::max(earlier_bound_, weights_.cost_below(bounds_.lower_bound)));
  }

  void describe(Progress& progress) const {
    progress.steps = calls_;
    if (!bounds_.best) return;
    progress.best = weights_.cost_of(*bounds_.best);
    progress.bound = lower_bound();
  }

  cores::Corrections& corrections() {
    if (!corrections_)
      corrections_.emplace(solver_.emplace(soft_->make_solver(engine_, settings_), calls_), settings_);
    return *corrections_;
  }

  // A large network with few conflicts, or only long ones, is repaired soonest by solves of the whole.
  bool find_first_of_large_network() {
    constexpr std::size_t large = 20'000;
    constexpr std::size_t few = 4;
    if (!weighted::can_branch_and_cut(soft_->network()) || soft_->membership().size() < large) return false;
    current_limits_ = limits_;
    try {
      return corrections().find_minimal(cores::all_members(soft_->membership().size()), bounds_, few);
    } catch (const Stopped& stopped) {
      if (stopped.reason() != StopReason::time_limit) throw;
      corrections_.reset();
      return false;
    }
  }

  // Finds a first minimal repair. False if there is none.
  bool find_first() {
    has_few_conflicts_ = find_first_of_large_network();
    if (has_few_conflicts_) return true;
    current_limits_ = limits_.with_grace(seconds_of_grace);
    bool exists = false;
    if (weighted::can_branch_and_cut(soft_->network())) {
      require_fit({.engine = engine_}, ProblemForm(*soft_->network()));
      const Problem& problem = soft_->problem(settings_.stop);
      exists = !problem.contradiction() &&
               weighted::find_first_repair(problem, weights_.values(), solver_for_, bounds_, settings_.stop);
    } else {
      exists = corrections().find_minimal(cores::all_members(soft_->membership().size()), bounds_);
    }
    current_limits_ = limits_;
    return exists;
  }

  void find_cheapest() {
    if (cores::weight_of(*bounds_.best, weights_.values()) == 0) return;
    if (weighted::can_branch_and_cut(soft_->network()) && engine_ == Engine::automatic &&
        !has_few_conflicts_ &&
        weighted::find_cheapest_repair(soft_->problem(settings_.stop), weights_.values(), solver_for_,
                                       bounds_, settings_.stop))
      return;
    corrections().find_lightest(cores::all_members(soft_->membership().size()), {}, &weights_.values(),
                                bounds_);
  }

  // True if the search is to be repeated with more digits.
  bool sharpen() {
    earlier_bound_ = lower_bound();
    bounds_.lower_bound = 0;
    return weights_.sharpen_below(weights_.cost_of(*bounds_.best));
  }

  const SoftConstraints* soft_;
  Engine engine_;
  WholeWeights weights_;
  cores::Settings settings_;
  Stop limits_;
  Stop current_limits_;
  cores::RepairBounds bounds_;
  double earlier_bound_ = 0;  // from before the weights were last sharpened
  bool has_few_conflicts_ = false;
  std::uint64_t calls_ = 0;
  weighted::SolverFor solver_for_ = [this](const Problem& problem) {
    return std::make_unique<cores::CountingSolver>(make_problem_solver(problem, engine_, settings_), calls_);
  };
  std::optional<cores::CountingSolver> solver_;
  std::optional<cores::Corrections> corrections_;
};

// The file that is written keeps only the dates that its statements name.
void forget_unnamed_dates(NetworkData& network) {
  Variables named = Variables::numbered(network.variables.size());
  for (ConstraintIndex index = 0; index < network.size(); ++index) {
    for (const Variable variable : {network.constraint(index).from, network.constraint(index).to})
      named.copy_kind(variable, network.variables, variable);
  }
  network.variables = std::move(named);
}

// If a repair drops the last statement with days or less, the months that are left become exact, and may
// conflict anew.
void mend_exact_months(const NetworkData& network, const RepairOptions& options, const Stop& stop,
                       Repair& result) {
  if (!result.removed || result.removed->empty()) return;
  const std::vector<ConstraintIndex> dropped = indices_of(*result.removed);
  const std::vector<ConstraintIndex> kept = cores::without(network.all(), dropped);
  NetworkData rest = network.select(kept);
  forget_unnamed_dates(rest);
  if (!rest.tally().has_months() || TimeScale(rest).kind() == TimeScale(network).kind()) return;
  const SoftConstraints soft(rest);
  const Repair more = repair(soft, options, stop);
  if (more.removed && more.removed->empty()) return;
  const auto in_whole = [&](const std::vector<ConstraintId>& ids) {
    std::vector<ConstraintIndex> indices = indices_of(ids);
    for (ConstraintIndex& index : indices) index = kept[index];
    return indices;
  };
  result.removed =
      more.removed ? std::optional(ids_of(cores::united(dropped, in_whole(*more.removed)))) : std::nullopt;
  result.hard_conflict = ids_of(in_whole(more.hard_conflict));
  result.cost += more.cost;
  result.proven = !more.hard_conflict.empty();
  result.minimal = false;
  if (more.stopped_by) result.stopped_by = more.stopped_by;
}

}  // namespace

Repair repair(const SoftConstraints& soft, const RepairOptions& options, const Stop& stop) {
  Repair result = Repairer(soft, options, stop).repair();
  if (soft.network() != nullptr && soft.network()->tally().has_months())
    mend_exact_months(*soft.network(), options, stop, result);
  return result;
}

}  // namespace qcn
