#pragma once

#include <vector>

#include "base/errors/stop.hpp"
#include "model/network/network.hpp"

namespace qcn::evaluation {

// What a constraint says, in the same form as its converse does.
struct Link {
  Variable from;
  Variable to;  // no lower than `from`
  Relation relation;
  ConstraintIndex constraint;

  Link(Variable source, const Relation& label, Variable target, ConstraintIndex index,
       const CalculusData& calculus);

  // Links are ordered by what they say, whichever constraint says it.
  [[nodiscard]] bool operator<(const Link& other) const;
};

// The links that count, sorted, each with the first constraint that states it. The `dropped` constraints,
// which must be sorted, are left out.
std::vector<Link> distinct_links(const NetworkData& network,
                                 const std::vector<ConstraintIndex>& dropped = {});

// The constraints that a cheapest repair of the distinct links drops, sorted. Which of several such repairs
// it is does not depend on the order or the direction of the lines. Empty if there is no repair.
std::vector<ConstraintIndex> dropped_by_repair(const NetworkData& network, const Stop& stop);

}  // namespace qcn::evaluation
