#pragma once

#include <cstdint>
#include <optional>
#include <ranges>
#include <span>
#include <vector>

#include "base/vectors/largest_product.hpp"
#include "solving/closure/closure.hpp"
#include "solving/engines/refinement/split_urgency.hpp"

namespace qcn {

// Where a failure is counted. The paper does not say, and the choice shapes the tails of its tables.
enum class EdgeOrder {
  conflicts,  // on the edge that emptied and on the one that was being propagated
  decisions,  // on the edge that was split
  plain       // nowhere
};

// Chooses the edge to split next: of the edges not in the class, the one with the least (100·parts + static
// weight) / failures. It follows the closure's changes, so that a choice looks up no labels.
template <class Kernel>
class EdgeChoice {
 public:
  using Label = typename Kernel::Label;

  EdgeChoice(const Closure<Kernel>& closure, const Graph& graph, SplitUrgency<Label> urgency_of)
      : edges_(graph.edges),
        stride_(graph.vertex_count),
        urgency_of_(std::move(urgency_of)),
        slots_(stride_ * stride_, static_cast<std::uint32_t>(padded_size())),
        urgency_(padded_size() + 1),
        failures_(padded_size() + 1, 1) {
    for (std::uint32_t index = 0; index < edges_.size(); ++index) {
      const Edge edge = edges_[index];
      slots_[edge.from * stride_ + edge.to] = slots_[edge.to * stride_ + edge.from] = index;
      urgency_[index] = urgency_of_(closure.label(edge));
    }
  }

  [[nodiscard]] std::optional<Edge> next() const {
    const auto index = largest_product({urgency_.data(), padded_size()}, {failures_.data(), padded_size()});
    return index ? std::optional(edges_[*index]) : std::nullopt;
  }

  // The edges that are not in the class.
  [[nodiscard]] std::vector<Edge> open_edges() const {
    std::vector<Edge> open;
    for (std::size_t index = 0; index < edges_.size(); ++index) {
      if (urgency_[index] > 0) open.push_back(edges_[index]);
    }
    return open;
  }

  void follow(std::span<const Change<Label>> changes, const Kernel& kernel) {
    for (const Change<Label>& change : changes) update(change.edge(), change.after, kernel);
  }

  void take_back(std::span<const Change<Label>> changes, const Kernel& kernel) {
    for (const Change<Label>& change : changes | std::views::reverse)
      update(change.edge(), change.before, kernel);
  }

  void blame(const Failure& failure, Edge split, EdgeOrder order) {
    if (order == EdgeOrder::decisions) ++failures_[slot(split)];
    if (order != EdgeOrder::conflicts) return;
    ++failures_[slot(failure.emptied)];
    ++failures_[slot(failure.propagated)];
  }

 private:
  [[nodiscard]] std::size_t padded_size() const {
    return (edges_.size() + product_padding - 1) / product_padding * product_padding;
  }
  [[nodiscard]] std::uint32_t slot(Edge edge) const { return slots_[edge.from * stride_ + edge.to]; }

  // Weights need not be the same for a relation and its converse, so labels are read from the lower vertex.
  void update(Edge edge, const Label& label, const Kernel& kernel) {
    const Label converse = kernel.facts(label).converse;
    urgency_[slot(edge)] = urgency_of_(edge.from < edge.to ? label : converse);
  }

  std::span<const Edge> edges_;
  std::size_t stride_;
  SplitUrgency<Label> urgency_of_;
  std::vector<std::uint32_t> slots_;  // edges outside the graph share a last slot, which is never chosen
  std::vector<float> urgency_;
  std::vector<float> failures_;
};

}  // namespace qcn
