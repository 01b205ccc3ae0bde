#include "solving/differences/difference_search.hpp"

#include <algorithm>
#include <cmath>

#include "solving/differences/cliques.hpp"

namespace qcn::differences {
namespace {

using learning::Lemma;
using learning::Reason;

std::unique_ptr<Theory> theory_for(const TheoryJob& job) {
  constexpr Point largest_matrix = 200;
  const System& system = *job.system;
  const bool is_dense =
      system.point_count <= largest_matrix && find_cliques(system.aparts, system.point_count / 2).empty();
  // A time is a first time and a path, and probes weigh as much again.
  if (system.reach < Exact{1} << 56U)
    return is_dense ? make_matrix_theory<std::int64_t>(job) : make_path_theory<std::int64_t>(job);
  return is_dense ? make_matrix_theory<Exact>(job) : make_path_theory<Exact>(job);
}

}  // namespace

Search::Search(Encoding encoding, const System& system, const Times& times, Stop stop,
               certificate::DifferenceRefutation* log)
    : Implications(encoding.atom_count),
      encoding_(std::move(encoding)),
      stop_(std::move(stop)),
      arcs_of_members_(encoding_.first_decided,
                       [&](auto add) {
                         for (ArcId id = 0; id < encoding_.first_decided_arc; ++id) {
                           if (encoding_.arcs[id].enabler != Encoding::truth)
                             add(encoding_.arcs[id].enabler.atom(), id);
                         }
                       }),
      theory_(theory_for({&system, &encoding_, &assignment, &times, log != nullptr})),
      brancher_(encoding_, assignment, *theory_),
      analysis_(*this) {
  assignment.assign(Encoding::truth, Reason::decision);
  if (log != nullptr) {
    proof_.emplace(encoding_, system.units, *log);
    logger_.emplace(static_cast<Implications&>(*this), log->steps);
  }
  for (const Encoding::Clause& clause : std::exchange(encoding_.clauses, {})) {
    const std::uint32_t step = proof_ ? proof_->by_statement(clause) : 0;
    is_refuted_ = clause.literals.empty();
    if (is_refuted_) break;
    clauses.add(clause.literals, learning::ClauseStore::given, step);
  }
}

Outcome Search::solve(std::span<const Member> assumptions, const std::optional<Arc>& probe,
                      std::uint64_t most_conflicts) {
  stop_.check();
  failed_.clear();
  if (is_refuted_) return Outcome::unsatisfiable;
  backtrack(base_level_ = 0);
  if (probe) {
    clauses.forget(Encoding::probe.atom());
    encoding_.arcs[Encoding::probe_arc].arc = *probe;
  }
  if (!assert_units() || !propagate()) return refute();
  if (!assume(assumptions, probe)) return Outcome::unsatisfiable;
  if (!propagate()) return refute();
  theory_->begin_question();
  brancher_.begin_question();
  return run(Budget{most_conflicts}.after(conflicts_, 0).steps);
}

void Search::require(const Arc& arc) {
  if (is_refuted_) return;
  backtrack(base_level_ = 0);
  encoding_.arcs.push_back({arc, Encoding::truth});
  is_refuted_ = !enable(static_cast<ArcId>(encoding_.arcs.size() - 1));
}

// Unit clauses that were learned under assumptions were undone with them. The probe's is of a question that
// is past.
bool Search::assert_units() {
  for (const Reason unit : clauses.units()) {
    const Literal literal = clauses.literals(unit).front();
    if (assignment.is_false(literal)) return fail_on(unit);
    if (assignment.is_open(literal) && literal != ~Encoding::probe) assignment.assign(literal, unit);
  }
  return true;
}

bool Search::assume(std::span<const Member> assumptions, const std::optional<Arc>& probe) {
  if (assumptions.empty() && !probe) return true;
  open_level();
  base_level_ = 1;
  if (probe) assignment.assign(Encoding::probe, Reason::decision);
  for (const Member member : assumptions) {
    const Literal literal = Encoding::literal_of(member);
    if (assignment.is_false(literal)) failed_ = {member};
    if (assignment.is_open(literal)) assignment.assign(literal, Reason::decision);
  }
  return failed_.empty();
}

Outcome Search::run(std::uint64_t last_conflict) {
  constexpr std::uint64_t restart_unit = 64;
  for (;;) {
    stop_.check_sometimes(16 * (conflicts_ + decisions_));
    if (!propagate() || !has_no_overload()) {
      if (!learn()) return refute();
      continue;
    }
    if (conflicts_ >= next_restart_) {
      backtrack(base_level_);
      next_restart_ = conflicts_ + restart_unit * learning::luby(++restarts_);
    }
    if (conflicts_ >= next_reduction_) {
      if (conflicts_ > 0) clauses.reduce(static_cast<std::uint32_t>(conflicts_));
      next_reduction_ =
          conflicts_ + static_cast<std::uint64_t>(1000 + 5 * std::sqrt(static_cast<double>(conflicts_)));
    }
    const std::optional<Literal> decision = brancher_.decide();
    if (!decision) return Outcome::satisfiable;
    if (conflicts_ >= last_conflict) return Outcome::out_of_budget;
    ++decisions_;
    open_level();
    assignment.assign(*decision, Reason::decision);
  }
}

// The clauses go first, since they are cheaper.
bool Search::propagate() {
  while (enabled_ < assignment.size()) {
    while (propagated_ < assignment.size()) {
      if (!clauses.propagate(assignment[propagated_++])) return fail_on(clauses.falsified_clause());
    }
    const Literal literal = assignment[enabled_++];
    if (literal.atom() >= encoding_.first_decided) {
      if (!enable(encoding_.arc_of(literal))) return false;
    } else if (!literal.negated() && !std::ranges::all_of(arcs_of_members_[literal.atom()],
                                                          [&](ArcId arc) { return enable(arc); })) {
      return false;
    }
  }
  return true;
}

void Search::note_enablers(std::span<const ArcId> arcs, std::vector<Literal>& clause) const {
  for (const ArcId arc : arcs) {
    if (encoding_.arcs[arc].enabler != Encoding::truth) clause.push_back(~encoding_.arcs[arc].enabler);
  }
}

bool Search::enable(ArcId arc) {
  if (theory_->add(arc, cycle_)) return true;
  false_clause_.clear();
  note_enablers(cycle_, false_clause_);
  return fail_on({false_clause_, Reason::order, proof_ ? proof_->by_cycle(cycle_) : Lemma::unlogged});
}

bool Search::has_no_overload() {
  const Overload* overload = theory_->find_overload(assignment.level() == base_level_);
  if (overload == nullptr) return true;
  false_clause_.clear();
  for (const Overload::Task& task : overload->tasks) {
    note_enablers(task.before, false_clause_);
    note_enablers({&task.length, 1}, false_clause_);
    note_enablers(task.after, false_clause_);
  }
  for (const Literal enabler : overload->enablers) {
    if (enabler != Encoding::truth) false_clause_.push_back(~enabler);
  }
  return fail_on({false_clause_, Reason::order, proof_ ? proof_->by_overload(*overload) : Lemma::unlogged});
}

std::uint32_t Search::explain(Literal literal, Reason /*reason*/, std::vector<Literal>& clause) {
  theory_->explain(literal.atom(), cycle_);
  const auto first = std::ssize(clause);
  note_enablers(cycle_, clause);
  std::iter_swap(clause.begin() + first, std::find(clause.begin() + first, clause.end(), literal));
  return proof_ ? proof_->by_cycle(cycle_) : Lemma::unlogged;
}

// False if the conflict follows from the assumptions alone.
bool Search::learn() {
  // An overload may be found some levels after it arose.
  std::uint32_t level = 0;
  for (const Literal literal : conflict().literals) level = std::max(level, assignment.level(literal.atom()));
  if (level <= base_level_) return false;
  backtrack(level);

  const auto number = static_cast<std::uint32_t>(++conflicts_);
  const learning::LearnedClause& learned = analysis_.analyse(number);
  const std::uint32_t step = logger_ ? logger_->derive(learned.literals) : 0;
  brancher_.note_conflict(learned.involved);
  backtrack(std::max(learned.backjump_level, base_level_));
  const Reason clause = clauses.add(learned.literals, learned.glue, step);
  clauses.note_use(clause, number);
  assignment.assign(learned.literals.front(), clause);
  return true;
}

Outcome Search::refute() {
  const std::vector<Literal> blamed = analysis_.blame_decisions();
  for (const Literal assumption : blamed) {
    if (assumption != Encoding::probe) failed_.push_back(Encoding::member_of(assumption));
  }
  std::ranges::sort(failed_);
  is_refuted_ = blamed.empty();
  if (logger_) logger_->derive({});
  return Outcome::unsatisfiable;
}

void Search::open_level() {
  assignment.open_level();
  theory_->open_level();
}

void Search::backtrack(std::uint32_t level) {
  if (level >= assignment.level()) return;
  brancher_.backtrack(level);
  theory_->backtrack(level);
  assignment.backtrack(level);
  propagated_ = enabled_ = assignment.size();
  forget_reasons();
}

}  // namespace qcn::differences
