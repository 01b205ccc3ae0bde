#pragma once
// Sioutis and Wolter, "Dynamic Branching in Qualitative Constraint-based Reasoning via Counting Local
// Models". Algorithm 1 is in search.hpp, 2 in selection.hpp, 3 in local_models.hpp and 4 in oracle.hpp.

#include <memory>

#include "solving/closure/embedding.hpp"
#include "solving/engines/engine.hpp"

namespace qcn {

// The engine's `start`, with the choice of a closure kernel for tests.
std::unique_ptr<Solver> start_refinement(const EngineJob& job, KernelChoice kernel);

}  // namespace qcn
