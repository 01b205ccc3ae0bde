#pragma once

// From what an engine found to a solution in the user's terms.

#include <functional>
#include <vector>

#include "model/network/answer.hpp"
#include "model/problem/problem.hpp"

namespace qcn {

// An engine's timeline with its instants cut down to their starts, and with no place left unused.
std::vector<Extent> with_instants(std::vector<Extent> extents, const std::function<bool(Vertex)>& is_instant);

Solution solution_from_extents(const NetworkData& network, const Problem& problem,
                               const std::vector<Extent>& extents);

// `bases` has one base relation for each of the problem's edges.
Solution solution_from_bases(const NetworkData& network, const Problem& problem,
                             const std::vector<BaseRelation>& bases);

}  // namespace qcn
