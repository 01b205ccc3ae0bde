#pragma once

#include <cstdint>
#include <optional>
#include <vector>

#include "graph/graph.hpp"
#include "support/stop.hpp"

namespace qcn {

// earlier ≤ later, or earlier < later when strict.
struct Precedence {
  Vertex earlier;
  Vertex later;
  bool strict;
};

// The least non-negative integers that satisfy the precedences; nothing if a cycle has a strict one.
std::optional<std::vector<std::int32_t>> rank_points(Vertex point_count,
                                                     const std::vector<Precedence>& precedences,
                                                     const Stop& stop = {});

}  // namespace qcn
