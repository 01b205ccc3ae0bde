#pragma once

#include <cstdint>
#include <vector>

#include "base/text/exact.hpp"
#include "model/network/provenance.hpp"
#include "qcn/network.hpp"

namespace qcn::differences {

// The start of variable v is the point 2v, and its end is 2v + 1.
using Point = std::uint32_t;

constexpr Point point_of(Variable variable, Endpoint endpoint) {
  return 2 * variable + (endpoint == Endpoint::end ? 1 : 0);
}

// The source of an arc that holds in any case, such as the one from an interval's start to its end.
constexpr ConstraintIndex no_statement = ~0U;

// Says that time[to] ≥ time[from] + weight. Arcs can all hold unless some cycle of them has a positive
// weight.
struct Arc {
  Point from;
  Point to;
  Exact weight;
  ConstraintIndex statement = no_statement;
};

constexpr Arc opposite(const Arc& arc) { return {arc.to, arc.from, 1 - arc.weight, arc.statement}; }

// A whole number for each point, in the units of the arcs' weights.
using Times = std::vector<Exact>;

// The weight of the heaviest path where there is no path at all.
constexpr Exact no_path = -(Exact{1} << 126U);

// A least difference on the network's TimeScale.
struct Least {
  Exact amount;
  bool is_strict;
};

// Time is dense, yet weights are whole numbers. Every amount is a multiple of one grain, which is cut into
// more steps than any path has arcs, and a strict bound weighs one step more than a weak one. So no number of
// strict bounds adds up to a grain.
struct Units {
  Exact grain = 1;
  Exact steps = 1;

  [[nodiscard]] Exact weight(Least least) const {
    return least.amount / grain * steps + (least.is_strict ? 1 : 0);
  }
  // These two take the weight of an arc or of a path.
  [[nodiscard]] Least least(Exact weight) const {
    const Exact grains = floor_quotient(weight, steps);
    return {grains * grain, weight != grains * steps};
  }
  // Numbers the least differences in order, for bisection: each weak one is followed by its strict one.
  [[nodiscard]] Exact rank(Exact weight) const {
    const Exact grains = floor_quotient(weight, steps);
    return 2 * grains + (weight != grains * steps ? 1 : 0);
  }
  [[nodiscard]] Exact weight_of_rank(Exact rank) const {
    return floor_quotient(rank, 2) * steps + (rank & 1);
  }
  // The arc that rules out any path from one point to the other above this rank.
  [[nodiscard]] Arc cap(Point from, Point to, Exact rank) const {
    return opposite({from, to, weight_of_rank(rank + 1)});
  }
};

}  // namespace qcn::differences
