#include "solving/engines/learning/propagation.hpp"

#include <algorithm>

namespace qcn::learning {

Propagation::Propagation(const Problem& problem, const Stop& stop)
    : Implications(problem.edge_count() * atoms_per_edge + problem.member_count()),
      labels(problem, assignment),
      stop_(&stop) {}

bool Propagation::propagate() {
  conflict_literals_.clear();
  do {
    // The order costs most, so it waits until the labels and the clauses have finished.
    for (; head_ < assignment.size(); ++head_) {
      stop_->check_sometimes(++steps_);
      if (!labels.apply(head_)) {
        labels.explain_failure(conflict_literals_, marks);
        return fail_on({conflict_literals_, Reason::label});
      }
      if (!clauses.propagate(assignment[head_])) return fail_on(clauses.falsified_clause());
    }
    stop_->check_sometimes(++steps_);
    if (!order->advance(conflict_literals_, marks)) return fail_on({conflict_literals_, Reason::order});
  } while (!order->has_seen_all());
  return true;
}

std::uint32_t Propagation::explain(Literal literal, Reason reason, std::vector<Literal>& clause) {
  if (reason == Reason::label) {
    labels.explain(literal, clause, marks);
  } else {
    order->explain(literal, clause, marks);
  }
  return Lemma::unlogged;
}

void Propagation::backtrack(std::uint32_t level) {
  const std::size_t position = assignment.end_of(level);
  labels.backtrack(position);
  order->backtrack(level);
  assignment.backtrack(level);
  head_ = std::min(head_, position);
  forget_reasons();
}

}  // namespace qcn::learning
