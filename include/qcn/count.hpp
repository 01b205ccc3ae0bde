#pragma once

#include <cstdint>
#include <functional>
#include <string>

#include "qcn/answer.hpp"
#include "qcn/methods.hpp"

namespace qcn {

struct CountOptions {
  // This engine decides whether there is any scenario, if it supports the calculus. The counting itself is
  // always done by Refinement.
  Engine engine = Engine::automatic;
  // Receives each scenario, verified, as it is found.
  std::function<void(const Solution&)> on_scenario = {};
};

struct ScenarioCount : Answer {
  std::uint64_t count = 0;            // so far, if stopped
  Engine engine = Engine::automatic;  // the one that ran last
  std::string heuristic;              // the one that Refinement used
  std::uint64_t nodes = 0;            // of the counting, or of the refutation if there was nothing to count
};

// In how many ways can every pair of variables, constrained or not, have a base relation?
ScenarioCount count_scenarios(const Network& network, const CountOptions& options = {},
                              const Control& control = {});

}  // namespace qcn
