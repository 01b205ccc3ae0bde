#pragma once

#include <vector>

#include "problem/labelled_graph.hpp"
#include "support/stop.hpp"

namespace qcn {

// The base relations that `scenario` gives the edges of `graph`, all of which it has.
std::vector<BaseRelation> bases_on(const Graph& graph, const LabelledGraph& scenario);

// Throws unless every label is a base relation, and every triangle obeys the composition table.
void verify_closed_scenario(const LabelledGraph& scenario, const Stop& stop);

}  // namespace qcn
