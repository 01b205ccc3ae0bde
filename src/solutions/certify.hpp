#pragma once

#include <string>
#include <vector>

#include "problem/problem.hpp"
#include "support/stop.hpp"

namespace qcn {

// The certificate section of a scenario.
// `bases` are those of the problem's edges; the fill is found here.
std::string certify_scenario(const Problem& problem, const std::vector<BaseRelation>& bases,
                             const Stop& stop);

// A whole certificate that refutes the network by these constraints alone, which are inconsistent.
std::string certify_conflict(const NetworkData& network, const std::vector<ConstraintIndex>& conflict,
                             const Stop& stop);

}  // namespace qcn
