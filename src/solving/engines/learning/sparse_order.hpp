#pragma once

#include "solving/engines/learning/label_propagator.hpp"
#include "solving/engines/learning/order_theory.hpp"
#include "solving/order/placed_points.hpp"

namespace qcn::learning {

// Keeps places on the time line in which all true literals hold. It only finds cycles, and implies no
// literals.
class SparseOrder final : public OrderTheory {
 public:
  // `start` is a timeline to start from, or empty.
  SparseOrder(const Graph& graph, std::span<const Extent> start, const LabelPropagator& labels,
              const Assignment& assignment, const Stop& stop)
      : edges_(graph.edges),
        labels_(&labels),
        assignment_(&assignment),
        stop_(&stop),
        places_(graph.vertex_count, start, stop) {}

  bool advance(std::vector<Literal>& conflict, const Marks& marks) override;
  [[nodiscard]] bool has_seen_all() const override { return head_ == assignment_->size(); }
  void explain(Literal implied, std::vector<Literal>& clause, const Marks& marks) override;
  void backtrack(std::uint32_t level) override;
  [[nodiscard]] std::uint64_t work() const override { return 100 * places_.pushes(); }

  [[nodiscard]] PlacedPoints& places() { return places_; }

 private:
  std::span<const Edge> edges_;
  const LabelPropagator* labels_;
  const Assignment* assignment_;
  const Stop* stop_;
  PlacedPoints places_;  // an arc's tag is the position of its literal
  std::size_t head_ = 0;
  std::uint64_t steps_ = 0;
};

}  // namespace qcn::learning
