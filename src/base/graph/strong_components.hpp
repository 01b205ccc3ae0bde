#pragma once

#include <vector>

#include "base/graph/graph.hpp"

namespace qcn {

// Gives each vertex a number below `vertex_count`. Two vertices share a number exactly if each reaches the
// other along the arcs.
std::vector<Vertex> strong_components(Vertex vertex_count, const std::vector<Edge>& arcs);

}  // namespace qcn
