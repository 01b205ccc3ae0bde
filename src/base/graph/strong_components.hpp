#pragma once

#include <vector>

#include "base/graph/graph.hpp"

namespace qcn {

// With each edge as an arc, a number for every vertex, which two share exactly if each reaches the other. The
// numbers are below `vertex_count`.
std::vector<Vertex> strong_components(Vertex vertex_count, const std::vector<Edge>& arcs);

}  // namespace qcn
