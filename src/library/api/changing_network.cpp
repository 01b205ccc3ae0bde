#include "library/api/changing_network.hpp"

#include <algorithm>
#include <string>
#include <tuple>
#include <utility>

#include "files/dates/named_date.hpp"
#include "model/network/time_kinds.hpp"

namespace qcn {

void ChangingNetwork::Snapshot::translate(std::vector<ConstraintId>& constraints) const {
  for (ConstraintId& id : constraints) id = ids[static_cast<std::size_t>(id) - 1];
}

ChangingNetwork::ChangingNetwork(const NetworkData& start) : names_(start.select({})), tally_(start.tally()) {
  require_listable(start);
  for (ConstraintIndex index = 0; index < start.size(); ++index)
    constraints_.emplace_hint(constraints_.end(), ConstraintId{++last_id_}, start.statement(index));
}

ConstraintId ChangingNetwork::add(const Constraint& constraint) {
  if (constraints_.size() == max_constraints) throw Error(past_limits());
  const Statement added = numbered(constraint, names_);
  const bool has_instant =
      names_.variables.is_instant(added.constraint.from) || names_.variables.is_instant(added.constraint.to);
  const auto base = solution_ && !has_instant
                        ? solution_->relation(added.constraint.from, added.constraint.to)
                        : std::nullopt;
  return store(added, base && added.relation.contains(*base));
}

ConstraintId ChangingNetwork::add(const Gap& gap) {
  if (constraints_.size() == max_constraints) throw Error(past_limits());
  const Statement added = numbered(gap, tally_, names_);
  const ConstraintId id = store(added, is_met_by_times(added));
  AmountTally tally = tally_;
  tally.add(gap.amounts);
  retally(tally);
  return id;
}

ConstraintId ChangingNetwork::store(const Statement& added, bool is_satisfied) {
  const ConstraintId id{++last_id_};
  ++changes_;
  // The constraint is marked as unsatisfied before it is stored, so that running out of memory cannot leave
  // one that passes for satisfied.
  if (!is_satisfied) unsatisfied_.insert(id);
  constraints_.emplace_hint(constraints_.end(), id, added);
  return id;
}

// What a month means depends on the other amounts, so the evidence goes when their kinds change.
void ChangingNetwork::retally(const AmountTally& tally) {
  if (tally.has_months() != tally_.has_months() ||
      tally.has_part_of_a_month() != tally_.has_part_of_a_month() ||
      (tally.has_months() && tally.has_seconds() != tally_.has_seconds())) {
    solution_.reset();
    refuted_.clear();
  }
  tally_ = tally;
}

// Times in months are left to the next solve.
bool ChangingNetwork::is_met_by_times(const Statement& gap) const {
  if (tally_.has_months() || std::max(gap.constraint.from, gap.constraint.to) >= times_.size()) return false;
  const auto time_of = [&](Variable variable, Endpoint endpoint) {
    return exact((endpoint == Endpoint::start ? times_[variable].start : times_[variable].end).count);
  };
  const auto& [from, to, amounts] = gap.gap.value();
  const Exact time = time_of(gap.constraint.to, to) - time_of(gap.constraint.from, from);
  const auto allows = [&](const std::optional<AmountBound>& bound, int sign) {
    return !bound || sign * (time - exact(bound->amount.count)) >= (bound->is_strict ? 1 : 0);
  };
  return allows(amounts.least, 1) && allows(amounts.most, -1);
}

Variable ChangingNetwork::declare(std::string_view name, TimeKind kind) {
  if (kind == TimeKind::date && tally_.has_bare_numbers()) throw Error(std::string(bare_numbers_with_dates));
  // The evidence is dropped, since it may have taken the variable for an interval.
  ++changes_;
  solution_.reset();
  refuted_.clear();
  return (kind == TimeKind::date ? declare_date : declare_instant)(names_, checked_variable_name(name));
}

void ChangingNetwork::retract(ConstraintId id) {
  AmountTally tally = tally_;
  if (const std::optional<GapData>& gap = at(id).gap) tally.remove(gap->amounts);
  retally(tally);
  ++changes_;
  constraints_.erase(id);
  unsatisfied_.erase(id);
  if (std::ranges::binary_search(refuted_, id)) refuted_.clear();
}

const Statement& ChangingNetwork::at(ConstraintId id) const {
  const auto found = constraints_.find(id);
  if (found != constraints_.end()) return found->second;
  throw Error("constraint " + std::to_string(static_cast<std::uint64_t>(id)) +
              " was retracted, or never added");
}

std::vector<ConstraintId> ChangingNetwork::ids() const {
  std::vector<ConstraintId> standing;
  for (const auto& [id, constraint] : constraints_) standing.push_back(id);
  return standing;
}

ChangingNetwork::Snapshot ChangingNetwork::snapshot(NetworkData::Names names) const {
  Snapshot snapshot{names_.select({}, names), ids()};
  for (const auto& [id, statement] : constraints_) snapshot.network.add(statement);
  return snapshot;
}

Verdict ChangingNetwork::known_verdict() const {
  if (!refuted_.empty()) return Verdict::inconsistent;
  return solution_ && unsatisfied_.empty() ? verdict_if_solved(*names_.calculus) : Verdict::unknown;
}

SolveResult ChangingNetwork::solve(SolveOptions options, const Stop& stop) {
  const bool solution_wanted = std::exchange(options.want_solution, true);
  const Snapshot now = snapshot();
  const std::uint64_t changes_before = changes_;
  std::vector<ConstraintIndex> core;
  SolveResult result = qcn::solve(now.network, options, stop, {solution_ ? &*solution_ : nullptr, &core});
  const bool is_current = changes_ == changes_before;  // a callback may have made a change
  if (is_current && result.solution) {
    solution_.reset();  // in case memory runs out
    times_ = result.times;
    solution_ = KnownScenario(*names_.calculus, *result.solution);
    unsatisfied_.clear();
  } else if (is_current && result.verdict == Verdict::inconsistent) {
    refuted_ = ids_of(core);
    now.translate(refuted_);
  }
  if (!solution_wanted && !options.want_shortest) {
    result.solution.reset();
    result.times.clear();
  }
  return result;
}

}  // namespace qcn
