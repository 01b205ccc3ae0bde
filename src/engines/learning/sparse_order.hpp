#pragma once

#include <cstdint>
#include <vector>

#include "engines/learning/label_propagator.hpp"
#include "engines/learning/order_theory.hpp"
#include "qcn/answer.hpp"
#include "support/stop.hpp"

namespace qcn::learning {

// Keeps a place on the time line for every point, such that all true literals hold. A new arc pushes later
// points along, and closes a cycle if the push comes back to its tail. Backtracking moves nothing.
// It implies no literals, and its memory is linear.
class SparseOrder final : public OrderTheory {
 public:
  using Place = std::int64_t;

  // `start` is a timeline to start from, or empty.
  SparseOrder(const Graph& graph, std::span<const Extent> start, const LabelPropagator& labels,
              const Assignment& assignment, const Stop& stop);

  bool advance(std::vector<Literal>& conflict, const Marks& marks) override;
  [[nodiscard]] bool has_seen_all() const override { return head_ == assignment_->size(); }
  void explain(Literal implied, std::vector<Literal>& clause, const Marks& marks) override;
  void backtrack(std::uint32_t level) override;

  [[nodiscard]] Place place(Point point) const { return points_[point].place; }
  // How far the arc's head is from where the arc needs it; 0 or less if it holds.
  [[nodiscard]] Place shortfall(Arc arc) const {
    return place(arc.from) + (arc.strict ? 1 : 0) - place(arc.to);
  }
  // The points that have moved since the caller last emptied this.
  [[nodiscard]] std::vector<Point>& moved() { return moved_; }

 private:
  static constexpr std::uint32_t none = ~0U;

  struct PointState {
    Place place = 0;
    Place push = 0;  // pending, during an insertion
    std::uint32_t last_arc = none;
    std::uint32_t pushed_by = none;
  };
  struct StoredArc {
    Arc arc;
    std::uint32_t position;      // of its literal; none from a start to its end
    std::uint32_t previous_arc;  // with the same tail
  };

  void store(Arc arc, std::uint32_t position);
  bool make_hold(std::uint32_t new_arc);
  void push_head(std::uint32_t stored, Place distance);

  std::span<const Edge> edges_;
  const LabelPropagator* labels_;
  const Assignment* assignment_;
  const Stop* stop_;
  std::vector<PointState> points_;
  std::vector<StoredArc> arcs_;
  std::size_t head_ = 0;
  std::uint64_t steps_ = 0;
  std::vector<std::pair<Place, Point>> queue_;
  std::vector<Point> pushed_;
  std::vector<Point> moved_;
};

}  // namespace qcn::learning
