#pragma once

#include <functional>
#include <string>
#include <vector>

#include "base/errors/stop.hpp"
#include "model/problem/problem.hpp"

namespace qcn {

// The certificate section of a scenario.
// `bases` are those of the problem's edges; the fill is found here.
std::string certify_scenario(const Problem& problem, const std::vector<BaseRelation>& bases,
                             const Stop& stop);

using WriteRefutation =
    std::function<std::string(const NetworkData& network, const std::vector<ConstraintIndex>& usable)>;
// Gives the section that `write` makes for a refutation by this core, whose constraints are `usable`. Each
// edge of the core between two dates is first declared as a further constraint.
std::string citing_dates(const NetworkData& network, const Problem& problem, const Core& core,
                         std::vector<ConstraintIndex> usable, const WriteRefutation& write);

// A whole certificate that refutes the network by these constraints alone, which are inconsistent.
std::string certify_conflict(const NetworkData& network, const std::vector<ConstraintIndex>& conflict,
                             const Stop& stop);

}  // namespace qcn
