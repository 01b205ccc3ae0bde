#pragma once

#include <vector>

#include "base/errors/stop.hpp"
#include "model/network/answer.hpp"
#include "operations/solve/known_scenario.hpp"
#include "qcn/solve.hpp"

namespace qcn {

// What a series of calls passes from one to the next. Either pointer may be null.
struct Reuse {
  const KnownScenario* earlier = nullptr;
  // If the network is inconsistent, this receives constraints that conflict by themselves: those of one pair,
  // cycle, refutation or block.
  std::vector<ConstraintIndex>* core = nullptr;
};

// Throws an Error if the engine cannot take the network.
SolveResult solve(const NetworkData& network, const SolveOptions& options = {}, const Stop& stop = {},
                  Reuse reuse = {});

}  // namespace qcn
