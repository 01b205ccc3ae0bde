#include "solving/engines/learning/implications.hpp"

#include <algorithm>

namespace qcn::learning {

Lemma Implications::reason_for(Literal literal) {
  const Reason reason = assignment.reason(literal.atom());
  if (is_clause(reason)) return {clauses.literals(reason), reason};
  std::uint32_t& index = explained_at_[literal.atom()];
  if (index >= explained_.size() || explained_[index].atom != literal.atom()) {
    const std::size_t start = explanations_.size();
    const std::uint32_t step = explain(literal, reason, explanations_);
    // A reason is the literal, and then false ones that were assigned before it.
    QCN_ASSERT(explanations_[start] == literal &&
               std::ranges::all_of(std::span(explanations_).subspan(start + 1), [&](Literal cause) {
                 return assignment.is_false(cause) &&
                        assignment.position(cause.atom()) < assignment.position(literal.atom());
               }));
    index = static_cast<std::uint32_t>(explained_.size());
    explained_.push_back({literal.atom(), step, start, explanations_.size() - start});
  }
  const Explained& known = explained_[index];
  return {{explanations_.data() + known.start, known.size}, reason, known.step};
}

void Implications::forget_reasons() {
  explained_.clear();
  explanations_.clear();
}

}  // namespace qcn::learning
