#pragma once

#include <functional>

#include "solving/cores/hitting_sets.hpp"

namespace qcn::cores {

// Returns false to end the enumeration.
using Visitor = std::function<bool(const Members&)>;

// Visits every minimal conflict and every minimal correction set within `scope`, each once, as they are
// found. True if it got to the end.
bool enumerate(SubsetSolver& solver, const Members& scope, const Stop& stop, const Visitor& on_conflict,
               const Visitor& on_correction);

}  // namespace qcn::cores
