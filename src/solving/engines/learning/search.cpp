#include "solving/engines/learning/search.hpp"

#include <algorithm>
#include <bit>
#include <cmath>

#include "solving/engines/learning/activity_brancher.hpp"
#include "solving/engines/learning/dense_order.hpp"
#include "solving/engines/learning/repair_brancher.hpp"
#include "solving/order/cycle_refutation.hpp"
#include "solving/order/pointisable.hpp"

namespace qcn::learning {
namespace {

// A timeline that fits the labels that will mostly be assumed: all the guarded labels, less those that would
// leave an edge with no relation.
std::vector<Extent> expected_timeline(const Problem& problem, const Stop& stop) {
  LabelledGraph expected = problem.pairs();
  for (std::size_t index = 0; index < problem.guards().size(); ++index) {
    const std::uint32_t edge = problem.guards()[index].edge;
    const auto narrower =
        expected.labels.get<NarrowRelation>(edge) & problem.guarded_labels().get<NarrowRelation>(index);
    if (!narrower.empty()) expected.labels.set(edge, Relation(narrower));
  }
  return solve_comparisons(expected, stop).value_or(std::vector<Extent>());
}

}  // namespace

Search::Search(const Problem& problem, OrderKind kind, Stop stop, std::span<const Extent> timeline_hint)
    : stop_(std::move(stop)), propagation_(problem, stop_), analysis_(propagation_) {
  if (kind == OrderKind::dense) {
    propagation_.order =
        make_dense_order(problem.pairs().graph, propagation_.labels, propagation_.assignment);
    brancher_ = std::make_unique<ActivityBrancher>(problem, propagation_.labels, propagation_.assignment);
  } else {
    const std::vector<Extent> expected =
        timeline_hint.empty() ? expected_timeline(problem, stop_) : std::vector<Extent>();
    auto order =
        std::make_unique<SparseOrder>(problem.pairs().graph, timeline_hint.empty() ? expected : timeline_hint,
                                      propagation_.labels, propagation_.assignment, stop_);
    brancher_ = std::make_unique<RepairBrancher>(problem.pairs().graph, propagation_.labels, order->places());
    propagation_.order = std::move(order);
  }
}

void Search::log_to(const Graph& graph, certificate::Refutation& refutation) {
  refutation = {};
  refutation.meaning = [edges = graph.edges](certificate::Literal atom) {
    const Literal literal = Literal::of_atom(static_cast<Atom>(atom - 1));
    const Arc arc = arc_of(edges[literal.edge()], literal.local());
    return at_most(arc.from, arc.to);
  };
  logger_.emplace(propagation_, refutation);
}

Outcome Search::solve(std::span<const Member> assumptions, Budget limit) {
  stop_.check();
  failed_.clear();
  if (refuted_) return Outcome::unsatisfiable;
  backtrack(0);
  base_level_ = 0;
  if (!assert_units() || !propagation_.propagate()) return refute();
  if (!assume(assumptions)) return Outcome::unsatisfiable;
  brancher_->begin_search();
  return resume(limit);
}

// Unit clauses that were learned under assumptions were undone with them, so they are asserted again.
bool Search::assert_units() {
  for (const Reason unit : propagation_.clauses.units()) {
    const Literal literal = propagation_.clauses.literals(unit).front();
    if (propagation_.assignment.is_false(literal)) return propagation_.fail_on(unit);
    if (propagation_.assignment.is_open(literal)) propagation_.assignment.assign(literal, unit);
  }
  return true;
}

bool Search::assume(std::span<const Member> assumptions) {
  if (assumptions.empty()) return true;
  Assignment& assignment = propagation_.assignment;
  assignment.open_level();
  base_level_ = 1;
  for (const Member member : assumptions) {
    const Literal literal = propagation_.labels.member_literal(member);
    if (assignment.is_false(literal)) failed_ = {member};
    if (assignment.is_open(literal)) assignment.assign(literal, Reason::decision);
  }
  return failed_.empty();
}

Outcome Search::resume(Budget limit) {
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
    if (conflicts_ >= limit.steps || work() >= limit.work) return Outcome::out_of_budget;
    ++decisions_;
    assignment.open_level();
    assignment.assign(*decision, Reason::decision);
  }
}

void Search::learn() {
  const auto number = static_cast<std::uint32_t>(++conflicts_);
  const LearnedClause& learned = analysis_.analyse(number);
  const std::uint32_t step = logger_ ? logger_->derive(learned.literals) : 0;
  brancher_->note_conflict(learned.involved);
  backtrack(std::max(learned.backjump_level, base_level_));
  // The clause is asserting: after the backjump, only its first literal is open.
  QCN_ASSERT(propagation_.assignment.are_false(std::span(learned.literals).subspan(1)));
  const Reason clause = propagation_.clauses.add(learned.literals, learned.glue, step);
  propagation_.clauses.note_use(clause, number);
  propagation_.assignment.assign(learned.literals.front(), clause);
}

Outcome Search::refute() {
  for (const Literal assumption : analysis_.blame_decisions())
    failed_.push_back(propagation_.labels.member_of(assumption));
  refuted_ = failed_.empty();
  if (logger_) logger_->derive({});
  return Outcome::unsatisfiable;
}

void Search::backtrack(std::uint32_t level) {
  brancher_->backtrack(propagation_.assignment.end_of(level));
  propagation_.backtrack(level);
}

}  // namespace qcn::learning
