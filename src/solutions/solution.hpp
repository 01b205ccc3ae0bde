#pragma once

// From what an engine found to a solution in the user's terms.

#include <vector>

#include "network/answer.hpp"
#include "problem/problem.hpp"

namespace qcn {

Solution solution_from_extents(const NetworkData& network, const Problem& problem,
                               const std::vector<Extent>& extents);

// `bases` has one base relation for each of the problem's edges.
Solution solution_from_bases(const NetworkData& network, const Problem& problem,
                             const std::vector<BaseRelation>& bases);

}  // namespace qcn
