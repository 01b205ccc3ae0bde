#pragma once

// Questions about all the scenarios of a network, over all its variables, constrained or not.

#include <cstdint>
#include <functional>
#include <string>

#include "engines/refinement/all_scenarios.hpp"
#include "network/answer.hpp"

namespace qcn {

struct ScenarioCount : Answer {
  std::uint64_t count = 0;  // so far, if stopped
  std::uint64_t nodes = 0;
};

// `on_scenario`, if given, receives each one, verified, with a relation for every pair of variables.
ScenarioCount count_scenarios(const NetworkData& network, const Stop& stop = {},
                              const std::function<void(const Solution&)>& on_scenario = {});

struct MinimalNetwork : Answer {
  MinimalLabels labels;  // empty if the network is inconsistent, or the search never began

  // For from < to.
  static std::size_t index_of(Edge pair) { return std::size_t{pair.to} * (pair.to - 1) / 2 + pair.from; }
};

MinimalNetwork minimal_network(const NetworkData& network, const Stop& stop = {});

}  // namespace qcn
