#pragma once

#include <memory>
#include <span>
#include <vector>

#include "base/errors/stop.hpp"
#include "solving/engines/learning/clause_store.hpp"
#include "solving/engines/learning/label_propagator.hpp"
#include "solving/engines/learning/order_theory.hpp"

namespace qcn::learning {

// A clause, and what vouches for it.
struct Lemma {
  std::span<const Literal> literals;
  Reason source;
};

// The assignment, and the three sources of implied literals: labels, learned clauses and the order.
class Propagation {
 public:
  Propagation(const Problem& problem, const Stop& stop);

  Assignment assignment;
  LabelPropagator labels;
  ClauseStore clauses;
  std::unique_ptr<OrderTheory> order;
  Marks marks;

  // False on a conflict.
  bool propagate();
  // Makes a false learned clause the conflict, and returns false.
  bool fail_on(Reason clause) {
    conflict_ = {clauses.literals(clause), clause};
    return false;
  }
  // A false clause. Valid until the next propagate().
  [[nodiscard]] const Lemma& conflict() const { return conflict_; }

  // The clause that implied a true literal, which must not be a decision. The clause stays the same until
  // forget_reasons(), but its span lasts only until the next call.
  Lemma reason_for(Literal literal);
  void forget_reasons();

  void backtrack(std::uint32_t level);

  [[nodiscard]] std::uint64_t steps() const { return steps_; }

 private:
  struct Explained {
    Atom atom;
    std::size_t start;
    std::size_t size;
  };

  const Stop* stop_;
  std::uint64_t steps_ = 0;
  std::size_t head_ = 0;
  Lemma conflict_{};
  std::vector<Literal> conflict_literals_;
  std::vector<Literal> explanations_;
  std::vector<Explained> explained_;
  std::vector<std::uint32_t> explained_at_;  // by atom; stale unless that entry names the atom
};

}  // namespace qcn::learning
