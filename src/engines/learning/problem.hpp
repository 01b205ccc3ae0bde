#pragma once

#include <cstdint>
#include <vector>

#include "problem/labelled_graph.hpp"

namespace qcn::learning {

using Selector = std::uint32_t;

// Narrows an edge's label while its selector is assumed.
struct GuardedLabel {
  std::uint32_t edge;
  NarrowRelation label;
  Selector selector;
};

struct Problem {
  // Intervals or points. Its labels always hold and are not empty, and its edges have from < to.
  const LabelledGraph* network = nullptr;
  std::vector<GuardedLabel> guarded = {};
  Selector selector_count = 0;
  // The same graph with the labels that will mostly be assumed, as a hint. May be null.
  const LabelledGraph* expected = nullptr;

  [[nodiscard]] std::uint32_t edge_count() const {
    return static_cast<std::uint32_t>(network->graph.edges.size());
  }
};

}  // namespace qcn::learning
