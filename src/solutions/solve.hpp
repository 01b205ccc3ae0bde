#pragma once

#include <vector>

#include "network/answer.hpp"
#include "qcn/solve.hpp"
#include "solutions/known_scenario.hpp"
#include "support/stop.hpp"

namespace qcn {

// Constraints that are inconsistent by themselves. They lie on one pair, one cycle or one block.
struct Suspects {
  std::vector<ConstraintIndex> constraints;
  bool are_a_block = false;
};

// What a series of calls passes from one to the next. Either may be null.
struct Reuse {
  const KnownScenario* earlier = nullptr;
  Suspects* suspects = nullptr;  // filled in if the network is inconsistent
};

// Throws an Error if the calculus lacks the engine, the heuristic or the class.
void require_fit(const SolveOptions& options, const CalculusData& calculus);

// Throws an Error if the engine cannot take the network.
SolveResult solve(const NetworkData& network, const SolveOptions& options = {}, const Stop& stop = {},
                  Reuse reuse = {});

}  // namespace qcn
