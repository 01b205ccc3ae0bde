#include "qcn/reasoner.hpp"

#include <optional>

#include "library/api/changing_network.hpp"
#include "operations/explain/explain.hpp"
#include "operations/query/query.hpp"
#include "operations/repair/repair.hpp"
#include "solving/search/registry.hpp"

namespace qcn {
namespace {

template <class Result>
Result known_result(Verdict verdict) {
  Result result;
  result.verdict = verdict;
  return result;
}

bool is_solved(Verdict verdict) { return verdict == Verdict::consistent || verdict == Verdict::closed; }

}  // namespace

Reasoner::Reasoner() : Reasoner(Calculus()) {}
Reasoner::Reasoner(const Calculus& calculus) : Reasoner(Network(calculus)) {}
Reasoner::Reasoner(const Network& network) : state_(std::make_unique<ChangingNetwork>(network.data())) {}
Reasoner::Reasoner(Reasoner&& other) noexcept = default;
Reasoner& Reasoner::operator=(Reasoner&& other) noexcept = default;
Reasoner::~Reasoner() = default;

ConstraintId Reasoner::add(const Constraint& constraint) { return state_->add(constraint); }

ConstraintId Reasoner::add_gap(const Gap& gap) { return state_->add(gap); }
void Reasoner::retract(ConstraintId id) { state_->retract(id); }

Variable Reasoner::add_instant(std::string_view name) { return state_->declare(name, TimeKind::instant); }

Variable Reasoner::add_date(std::string_view name) { return state_->declare(name, TimeKind::date); }

SolveResult Reasoner::solve(const SolveOptions& options, const Control& control) {
  require_fit(options, ProblemForm(state_->names()));
  const Verdict known = state_->known_verdict();
  const bool wants_more =
      options.want_certificate || ((options.want_solution || options.want_shortest) && is_solved(known));
  return known == Verdict::unknown || wants_more ? state_->solve(options, Stop(control))
                                                 : known_result<SolveResult>(known);
}

QueryResult Reasoner::query(std::string_view from, std::string_view to, const QueryOptions& options,
                            const Control& control) {
  const Variable first = variable(from);
  const Variable second = variable(to);
  if (state_->known_verdict() == Verdict::inconsistent)
    return known_result<QueryResult>(Verdict::inconsistent);
  return qcn::query(state_->snapshot().network, first, second, options.engine, Stop(control));
}

Explanation Reasoner::explain(const ExplainOptions& options, const Control& control) {
  if (is_solved(state_->known_verdict()) && !options.want_certificate) {
    auto nothing = known_result<Explanation>(state_->known_verdict());
    nothing.proven = true;
    nothing.goal = options.goal;
    return nothing;
  }
  const ChangingNetwork::Snapshot now = state_->snapshot();
  ExplainOptions translating = options;
  translating.on_conflict = [&](Conflict conflict) {
    now.translate(conflict);
    if (options.on_conflict) options.on_conflict(conflict);
  };
  Explanation result = qcn::explain(SoftConstraints(now.network), translating, Stop(control));
  for (Conflict& conflict : result.conflicts) now.translate(conflict);
  now.translate(result.hard_conflict);
  return result;
}

Repair Reasoner::repair(const RepairOptions& options, const Control& control) {
  if (is_solved(state_->known_verdict())) {
    auto nothing = known_result<Repair>(state_->known_verdict());
    nothing.removed.emplace();
    nothing.proven = true;
    return nothing;
  }
  const ChangingNetwork::Snapshot now = state_->snapshot();
  Repair result = qcn::repair(SoftConstraints(now.network), options, Stop(control));
  if (result.removed) now.translate(*result.removed);
  now.translate(result.hard_conflict);
  return result;
}

Variable Reasoner::variable(std::string_view name) const { return state_->names().variables.require(name); }

std::string Reasoner::variable_name(Variable variable) const {
  return state_->names().variables.checked_name(variable);
}

std::vector<ConstraintId> Reasoner::ids() const { return state_->ids(); }

Constraint Reasoner::constraint(ConstraintId id) const { return named(state_->at(id), state_->names()); }

std::optional<Gap> Reasoner::gap(ConstraintId id) const { return named_gap(state_->at(id), state_->names()); }

bool Reasoner::has_gaps() const { return state_->tally().has_gaps(); }
bool Reasoner::has_units() const {
  return state_->names().variables.has_dates() || state_->tally().has_units();
}

Network Reasoner::network() const {
  NetworkData network = state_->snapshot(NetworkData::Names::kept).network;
  network.provenance.unmarked_dates.clear();  // the reasoner's own solutions ignore these dates too
  return published(std::move(network));
}

}  // namespace qcn
