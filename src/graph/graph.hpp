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

// Simple and undirected: no loops, and each pair at most once.
struct Graph {
  Vertex vertex_count = 0;
  std::vector<Edge> edges;
};

}  // namespace qcn
