#pragma once

// Torlak, Chang and Jackson, "Finding Minimal Unsatisfiable Cores of Declarative Specifications".

#include <array>
#include <string_view>

#include "qcn/methods.hpp"
#include "solving/cores/subset_solver.hpp"

namespace qcn::cores {

// `conflict` is unsatisfiable. Both functions shrink it in place, so that it is still a conflict if Stopped
// is thrown.

// Makes the conflict minimal, as the paper's extractor RCE does.
void shrink(SubsetSolver& solver, Members& conflict);

// `solver` has just found `conflict` unsatisfiable.
void extract(Extractor extractor, SubsetSolver& solver, const SolverFactory& fresh_solver, Members& conflict);

}  // namespace qcn::cores
