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

// With every label universal.
LabelledGraph unlabelled(const CalculusData& calculus, Graph graph);
LabelledGraph with_bases(const CalculusData& calculus, Graph graph, const std::vector<BaseRelation>& bases);

// The ends of those edges, sorted.
std::vector<Vertex> vertices_of(const Graph& graph, std::span<const std::uint32_t> edges);

// Those edges with just their own vertices, which keep their order.
LabelledGraph subgraph(const LabelledGraph& network, std::span<const std::uint32_t> edges);

}  // namespace qcn
