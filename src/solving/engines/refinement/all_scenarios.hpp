#pragma once

// Questions about all the scenarios of a network, on its complete graph. One closure serves all the searches
// of a call. No label may be empty.

#include <functional>

#include "solving/closure/embedding.hpp"
#include "solving/engines/refinement/search.hpp"

namespace qcn {

// The base relation from one vertex to another.
using ScenarioView = std::function<BaseRelation(Edge)>;

constexpr std::string_view counting_heuristic = "min";

// Visits each closed scenario once, and counts the nodes on the way.
void for_each_closed_scenario(const LabelledGraph& network, const Stop& stop, NodeCounts& counts,
                              const std::function<void(const ScenarioView&)>& visit);

// Two bounds on the minimal label of each edge of complete_graph(). They are equal once the search ends, and
// still hold if it is stopped.
struct MinimalLabels {
  RelationList witnessed;  // seen in some scenario
  RelationList possible;   // not ruled out
  bool has_scenario = false;
};

// Gives a base relation for each edge, such that together they have a solution. Nothing if the network has
// none.
using HardSearch = std::function<std::optional<std::vector<BaseRelation>>(LabelledGraph network)>;

// A question that Refinement does not settle soon goes to `hard_search`, unless that is null.
void find_minimal_labels(const LabelledGraph& network, const HardSearch& hard_search, const Stop& stop,
                         MinimalLabels& labels);

}  // namespace qcn
