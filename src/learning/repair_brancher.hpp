#pragma once

#include <vector>

#include "graph/buckets.hpp"
#include "learning/sparse_order.hpp"

namespace qcn::learning {

// Decides only on edges whose label the sparse order's places break, towards the nearest relation that it
// allows. The places outlast backjumps and restarts, so a conflict costs only the work near it.
class RepairBrancher final : public Brancher {
 public:
  RepairBrancher(const Graph& graph, const LabelPropagator& labels, SparseOrder& order);

  std::optional<Literal> decide() override;
  [[nodiscard]] BaseRelation solved_relation(std::uint32_t edge) const override {
    return placed_relation(edge).first();
  }
  void begin_search() override;

 private:
  [[nodiscard]] NarrowRelation placed_relation(std::uint32_t edge) const;
  [[nodiscard]] Literal nearest_mend(std::uint32_t edge) const;
  void suspect(std::uint32_t edge);

  std::span<const Edge> edges_;
  const LabelPropagator* labels_;
  SparseOrder* order_;
  Buckets<std::uint32_t> edges_at_;
  std::vector<std::uint32_t> suspects_;  // every broken edge is among them
  std::vector<bool> is_suspect_;
};

}  // namespace qcn::learning
