#pragma once

#include <cstdint>

#include "base/errors/stop.hpp"
#include "base/graph/buckets.hpp"
#include "base/graph/graph.hpp"

namespace qcn {

struct Blocks {
  std::uint32_t count;
  Buckets<std::uint32_t> edges;  // by block, as indices into the graph's edges, in their order
};

// The biconnected components. Two of them share at most one vertex, and no cycle crosses from one to another.
Blocks find_blocks(const Graph& graph, const Stop& stop = {});

Blocks as_one_block(const Graph& graph);

}  // namespace qcn
