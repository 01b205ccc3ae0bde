#pragma once

#include <cstdint>
#include <vector>

#include "base/errors/stop.hpp"
#include "base/graph/graph.hpp"

namespace qcn {

// Tarjan and Yannakakis, "Simple Linear-Time Algorithms to Test Chordality of Graphs, Test Acyclicity of
// Hypergraphs, and Selectively Reduce Acyclic Hypergraphs".

// The position of each vertex in a search that always visits the one with the most visited neighbours.
std::vector<Vertex> maximum_cardinality_search(const Graph& graph, const Stop& stop = {});

// The chordal graph left by eliminating the vertices from the last position to the first. Its vertices are
// the positions, so the large cliques have low numbers. Edges have from < to and are sorted by (to, from).
Graph triangulate(const Graph& graph, const std::vector<Vertex>& position, const Stop& stop = {});

// The number of edges in triangulate()'s result, found without storing them. Counting ends at 100 million.
std::uint64_t count_triangulated_edges(const Graph& graph, const std::vector<Vertex>& position,
                                       const Stop& stop = {});

// The edges come in the same order as those of a triangulation.
Graph complete_graph(Vertex vertex_count);

}  // namespace qcn
