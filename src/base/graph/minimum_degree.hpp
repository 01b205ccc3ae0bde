#pragma once

#include <vector>

#include "base/graph/graph.hpp"

namespace qcn {

// Orders the vertices by approximate minimum degree, as positions for triangulate(). On a large sparse graph
// this leaves far fewer edges than maximum cardinality search does.
std::vector<Vertex> minimum_degree_positions(const Graph& graph);

}  // namespace qcn
