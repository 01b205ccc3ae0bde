#pragma once

#include <cstdint>
#include <vector>

namespace qcn {

using Vertex = std::uint32_t;

struct Edge {
  Vertex from;
  Vertex to;

  auto operator<=>(const Edge&) const = default;
};

// The same pair with from ≤ to.
constexpr Edge upwards(Edge edge) { return edge.from <= edge.to ? edge : Edge{edge.to, edge.from}; }

// Simple and undirected: no loops, and each pair at most once.
struct Graph {
  Vertex vertex_count = 0;
  std::vector<Edge> edges;
};

}  // namespace qcn
