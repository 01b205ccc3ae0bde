#include "engines/learning/solver.hpp"

#include <algorithm>
#include <bit>
#include <cmath>

#include "engines/learning/activity_brancher.hpp"
#include "engines/learning/dense_order.hpp"
#include "engines/learning/repair_brancher.hpp"

namespace qcn::learning {
namespace {

// 1 1 2 1 1 2 4 1 1 2 ..., for index 1, 2, ...
std::uint64_t luby(std::uint64_t index) {
  while (!std::has_single_bit(index + 1)) index -= std::bit_floor(index) - 1;
  return (index + 1) / 2;
}

}  // namespace

Solver::Solver(const Problem& problem, OrderKind kind, Stop stop)
    : stop_(std::move(stop)), propagation_(problem, stop_), analysis_(propagation_) {
  if (kind == OrderKind::dense) {
    propagation_.order =
        make_dense_order(problem.network->graph, propagation_.labels, propagation_.assignment);
    brancher_ = std::make_unique<ActivityBrancher>(problem, propagation_.labels, propagation_.assignment);
  } else {
    auto order =
        std::make_unique<SparseOrder>(*(problem.expected != nullptr ? problem.expected : problem.network),
                                      propagation_.labels, propagation_.assignment, stop_);
    brancher_ = std::make_unique<RepairBrancher>(problem.network->graph, propagation_.labels, *order);
    propagation_.order = std::move(order);
  }
}

Outcome Solver::solve(std::span<const Selector> assumptions, std::uint64_t conflict_limit) {
  stop_.check();
  failed_.clear();
  if (refuted_) return Outcome::unsatisfiable;
  backtrack(0);
  base_level_ = 0;
  if (!assert_units() || !propagation_.propagate()) return refute();
  if (!assume(assumptions)) return Outcome::unsatisfiable;
  brancher_->begin_search();
  return search(conflict_limit);
}

// Those learned under assumptions were undone with them.
bool Solver::assert_units() {
  for (const Reason unit : propagation_.clauses.units()) {
    const Literal literal = propagation_.clauses.literals(unit).front();
    if (propagation_.assignment.is_false(literal)) return propagation_.fail_on(unit);
    if (propagation_.assignment.is_open(literal)) propagation_.assignment.assign(literal, unit);
  }
  return true;
}

bool Solver::assume(std::span<const Selector> assumptions) {
  if (assumptions.empty()) return true;
  Assignment& assignment = propagation_.assignment;
  assignment.open_level();
  base_level_ = 1;
  for (const Selector selector : assumptions) {
    const Literal literal = propagation_.labels.selector_literal(selector);
    if (assignment.is_false(literal)) failed_ = {selector};
    if (assignment.is_open(literal)) assignment.assign(literal, Reason::decision);
  }
  return failed_.empty();
}

Outcome Solver::search(std::uint64_t conflict_limit) {
  constexpr std::uint64_t restart_unit = 256;
  Assignment& assignment = propagation_.assignment;
  for (;;) {
    if (!propagation_.propagate()) {
      if (assignment.level() == base_level_) return refute();
      learn();
      continue;
    }
    if (conflicts_ >= next_restart_) {
      backtrack(base_level_);
      next_restart_ = conflicts_ + restart_unit * luby(++restarts_);
    }
    if (conflicts_ >= next_reduction_) {
      if (conflicts_ > 0) propagation_.clauses.reduce(static_cast<std::uint32_t>(conflicts_));
      next_reduction_ =
          conflicts_ + static_cast<std::uint64_t>(1000 + 5 * std::sqrt(static_cast<double>(conflicts_)));
    }
    const std::optional<Literal> decision = brancher_->decide();
    if (!decision) return Outcome::satisfiable;
    if (conflicts_ >= conflict_limit) return Outcome::out_of_budget;
    assignment.open_level();
    assignment.assign(*decision, Reason::decision);
  }
}

void Solver::learn() {
  const auto number = static_cast<std::uint32_t>(++conflicts_);
  const LearnedClause& learned = analysis_.analyse(number);
  const std::uint32_t step = logger_ ? logger_->derive(learned.literals) : 0;
  brancher_->note_conflict(learned.involved);
  backtrack(std::max(learned.backjump_level, base_level_));
  const Reason clause = propagation_.clauses.add(learned.literals, learned.glue, step);
  propagation_.clauses.note_use(clause, number);
  propagation_.assignment.assign(learned.literals.front(), clause);
}

Outcome Solver::refute() {
  for (const Literal assumption : analysis_.blame_decisions())
    failed_.push_back(propagation_.labels.selector_of(assumption));
  refuted_ = failed_.empty();
  if (logger_) logger_->derive({});
  return Outcome::unsatisfiable;
}

void Solver::backtrack(std::uint32_t level) {
  brancher_->backtrack(propagation_.assignment.end_of(level));
  propagation_.backtrack(level);
}

}  // namespace qcn::learning
