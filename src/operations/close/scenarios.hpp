#pragma once

// Questions about all the scenarios of a network, over all its variables, constrained or not.

#include <cstdint>
#include <functional>
#include <string>

#include "model/network/answer.hpp"
#include "qcn/count.hpp"
#include "solving/engines/refinement/all_scenarios.hpp"

namespace qcn {

// The same network with a statement, which says nothing, between each instant and each variable. An instant's
// plain form must run to the end of time beside every variable, or it would have several scenarios where the
// instant has one.
NetworkData with_instants_related(const NetworkData& network);

ScenarioCount count_scenarios(const NetworkData& network, const CountOptions& options = {},
                              const Stop& stop = {});

struct MinimalNetwork : Answer {
  MinimalLabels labels;  // empty if the network is inconsistent, or the search never began

  // The index of a pair in `labels`. The pair must have from < to.
  static std::size_t index_of(Edge pair) { return std::size_t{pair.to} * (pair.to - 1) / 2 + pair.from; }
};

MinimalNetwork find_minimal_network(const NetworkData& network, const Stop& stop = {});

}  // namespace qcn
