#pragma once

// From what an engine found to a verified solution in the user's terms.

#include <vector>

#include "network/answer.hpp"
#include "network/merged_network.hpp"

namespace qcn {

// The least integer endpoints, by vertex, that satisfy the base-relation labels of `scenario`.
std::vector<Extent> extents_of(const LabelledGraph& scenario, const Stop& stop);

Solution solution_from_extents(const Network& network, const MergedNetwork& merged,
                               const std::vector<Extent>& extents);

// `bases` has one base relation for each of the merged network's edges.
Solution solution_from_bases(const Network& network, const MergedNetwork& merged,
                             const std::vector<BaseRelation>& bases);

// The base relations that `scenario` gives the edges of `graph`, all of which it has.
std::vector<BaseRelation> bases_on(const Graph& graph, const LabelledGraph& scenario);

}  // namespace qcn
