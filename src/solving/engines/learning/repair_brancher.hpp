#pragma once

#include <queue>
#include <vector>

#include "base/graph/buckets.hpp"
#include "solving/engines/learning/sparse_order.hpp"

namespace qcn::learning {

// Decides only on edges whose label the sparse order's places break, towards the nearest relation that the
// label allows. The places outlast backjumps and restarts, so a conflict costs only the work near it.
class RepairBrancher final : public Brancher {
 public:
  RepairBrancher(const Graph& graph, const LabelPropagator& labels, PlacedPoints& places);

  std::optional<Literal> decide() override;
  [[nodiscard]] BaseRelation solved_relation(std::uint32_t edge) const override {
    return placed_relation(edge).first();
  }
  void begin_search() override;
  void note_conflict(std::span<const Atom> involved) override;

 private:
  [[nodiscard]] NarrowRelation placed_relation(std::uint32_t edge) const;
  [[nodiscard]] Literal nearest_mend(std::uint32_t edge) const;
  [[nodiscard]] bool is_broken(std::uint32_t edge) const {
    return !placed_relation(edge).within(labels_->label(edge));
  }
  void enqueue(std::uint32_t edge);

  std::span<const Edge> edges_;
  const LabelPropagator* labels_;
  PlacedPoints* places_;
  Buckets<std::uint32_t> edges_at_;
  // Every broken edge is in one of these two queues.
  // Those that were in recent conflicts come first, the most active at the top.
  std::priority_queue<std::pair<float, std::uint32_t>> active_edges_;
  std::vector<std::uint32_t> inactive_edges_;
  std::vector<bool> is_queued_;
  std::vector<float> activity_;
  float increment_ = 1;
};

}  // namespace qcn::learning
