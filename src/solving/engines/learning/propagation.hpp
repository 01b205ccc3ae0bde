#pragma once

#include <cstdint>
#include <memory>
#include <vector>

#include "base/errors/stop.hpp"
#include "solving/engines/learning/implications.hpp"
#include "solving/engines/learning/label_propagator.hpp"
#include "solving/engines/learning/order_theory.hpp"

namespace qcn::learning {

// The three sources of implied literals: labels, learned clauses and the order.
class Propagation final : public Implications {
 public:
  Propagation(const Problem& problem, const Stop& stop);

  LabelPropagator labels;
  std::unique_ptr<OrderTheory> order;

  // False on a conflict.
  bool propagate();
  void backtrack(std::uint32_t level);

  [[nodiscard]] std::uint64_t steps() const { return steps_; }

 private:
  std::uint32_t explain(Literal literal, Reason reason, std::vector<Literal>& clause) override;

  const Stop* stop_;
  std::uint64_t steps_ = 0;
  std::size_t head_ = 0;
  std::vector<Literal> conflict_literals_;
};

}  // namespace qcn::learning
