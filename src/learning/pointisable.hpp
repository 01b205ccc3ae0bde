#pragma once

#include <optional>
#include <vector>

#include "calculus/endpoints.hpp"
#include "network/labelled_graph.hpp"
#include "support/stop.hpp"

namespace qcn::learning {

// Is every label a conjunction of comparisons between endpoints?
bool is_pointisable(const LabelledGraph& network);

// In linear time, small integer endpoints for each vertex that satisfy every comparison which the labels
// imply. Nothing if there are none, and then the network is inconsistent. For a pointisable network they are
// a solution.
std::optional<std::vector<Extent>> solve_comparisons(const LabelledGraph& network, const Stop& stop);

}  // namespace qcn::learning
