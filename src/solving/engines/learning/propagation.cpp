#include "solving/engines/learning/propagation.hpp"

#include <algorithm>

namespace qcn::learning {

Propagation::Propagation(const Problem& problem, const Stop& stop)
    : assignment(problem.edge_count() * atoms_per_edge + problem.member_count()),
      labels(problem, assignment),
      clauses(assignment),
      marks(assignment.atom_count()),
      stop_(&stop),
      explained_at_(assignment.atom_count()) {}

bool Propagation::propagate() {
  conflict_literals_.clear();
  do {
    // The order costs most, so it waits until the labels and the clauses have finished.
    for (; head_ < assignment.size(); ++head_) {
      stop_->check_sometimes(++steps_);
      if (!labels.apply(head_)) {
        labels.explain_failure(conflict_literals_, marks);
        conflict_ = {conflict_literals_, Reason::label};
        return false;
      }
      if (!clauses.propagate(assignment[head_])) return fail_on(clauses.falsified_clause());
    }
    stop_->check_sometimes(++steps_);
    if (!order->advance(conflict_literals_, marks)) {
      conflict_ = {conflict_literals_, Reason::order};
      return false;
    }
  } while (!order->has_seen_all());
  return true;
}

Lemma Propagation::reason_for(Literal literal) {
  const Reason reason = assignment.reason(literal.atom());
  if (is_clause(reason)) return {clauses.literals(reason), reason};
  std::uint32_t& index = explained_at_[literal.atom()];
  if (index >= explained_.size() || explained_[index].atom != literal.atom()) {
    const std::size_t start = explanations_.size();
    if (reason == Reason::label) {
      labels.explain(literal, explanations_, marks);
    } else {
      order->explain(literal, explanations_, marks);
    }
    // A reason is the literal, and then false ones that were assigned before it.
    QCN_ASSERT(explanations_[start] == literal &&
               std::ranges::all_of(std::span(explanations_).subspan(start + 1), [&](Literal cause) {
                 return assignment.is_false(cause) &&
                        assignment.position(cause.atom()) < assignment.position(literal.atom());
               }));
    index = static_cast<std::uint32_t>(explained_.size());
    explained_.push_back({literal.atom(), start, explanations_.size() - start});
  }
  return {{explanations_.data() + explained_[index].start, explained_[index].size}, reason};
}

void Propagation::forget_reasons() {
  explained_.clear();
  explanations_.clear();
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
