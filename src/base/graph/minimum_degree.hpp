#pragma once

#include <vector>

#include "base/graph/graph.hpp"

namespace qcn {

// Positions for triangulate() that leave few edges, by approximate minimum degree. On a large sparse graph
// they are far fewer than maximum cardinality search leaves.
std::vector<Vertex> minimum_degree_positions(const Graph& graph);

}  // namespace qcn
