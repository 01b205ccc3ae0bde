#pragma once

#include <cstdint>
#include <optional>
#include <vector>

#include "base/errors/stop.hpp"
#include "base/graph/graph.hpp"

namespace qcn {

// earlier ≤ later, or earlier < later when strict.
struct Precedence {
  Vertex earlier;
  Vertex later;
  bool strict;
};

struct PointConstraints {
  Vertex point_count = 0;
  std::vector<Precedence> precedences;
  std::vector<Edge> unequal;
};

// Points on a common cycle share a number, and a precedence never leads to a lower one.
std::vector<Vertex> number_components(const PointConstraints& constraints, const Stop& stop);

// Small non-negative integers that satisfy the constraints, and the least such if there is no `unequal`.
// Nothing if a cycle joins two points that must differ. It takes linear time.
std::optional<std::vector<std::int32_t>> rank_points(PointConstraints constraints, const Stop& stop = {});

struct PointCycle {
  std::vector<std::uint32_t> precedences;  // in order, as indices
  std::optional<std::uint32_t> unequal;    // the pair that it joins, if none of its precedences is strict
};

// A short cycle that shows why rank_points gives nothing.
std::optional<PointCycle> find_point_cycle(const PointConstraints& constraints, const Stop& stop = {});

}  // namespace qcn
