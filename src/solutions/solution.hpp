#pragma once

// From what an engine found to a solution in the user's terms.

#include <vector>

#include "network/answer.hpp"
#include "problem/merged_network.hpp"

namespace qcn {

// Small integer endpoints, by vertex, that give each edge its base relation.
std::vector<Extent> extents_from_bases(const LabelledGraph& pairs, const std::vector<BaseRelation>& bases,
                                       const Stop& stop);

Solution solution_from_extents(const NetworkData& network, const MergedNetwork& merged,
                               const std::vector<Extent>& extents);

// `bases` has one base relation for each of the merged network's edges.
Solution solution_from_bases(const NetworkData& network, const MergedNetwork& merged,
                             const std::vector<BaseRelation>& bases);

}  // namespace qcn
