#pragma once

// Random graphs. Edges have from < to and come sorted.

#include <cstdint>

#include "base/graph/graph.hpp"
#include "base/utility/random.hpp"

namespace qcn {

// `degree` must be less than `vertex_count`, and their product must be even.
Graph regular_graph(Vertex vertex_count, Vertex degree, Random& random);

// Draws uniformly among the graphs with `edge_count` edges.
Graph random_graph(Vertex vertex_count, std::uint64_t edge_count, Random& random);

// Barabási and Albert's preferential attachment, from `links` isolated vertices. 0 < links < vertex_count.
Graph scale_free_graph(Vertex vertex_count, Vertex links, Random& random);

}  // namespace qcn
