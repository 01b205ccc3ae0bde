#pragma once

#include <cstdint>
#include <span>

#include "base/graph/graph.hpp"
#include "model/calculus/calculus.hpp"

namespace qcn {

// One label for each edge, read from its `from` to its `to`.
struct LabelledGraph {
  const CalculusData* calculus = nullptr;
  Graph graph;
  RelationList labels;
};

// Gives every edge the universal label.
LabelledGraph unlabelled(const CalculusData& calculus, Graph graph);
LabelledGraph with_bases(const CalculusData& calculus, Graph graph, const std::vector<BaseRelation>& bases);

// The vertices at the ends of `edges`, sorted.
std::vector<Vertex> vertices_of(const Graph& graph, std::span<const std::uint32_t> edges);

// The graph of `edges` and just their own vertices. The vertices are numbered afresh, in the same order.
LabelledGraph subgraph(const LabelledGraph& network, std::span<const std::uint32_t> edges);

}  // namespace qcn
