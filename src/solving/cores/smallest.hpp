#pragma once

#include <array>
#include <string_view>

#include "solving/cores/hitting_sets.hpp"

namespace qcn::cores {

// Both bounds only improve, and stay true if Stopped is thrown. They meet when the search returns.
struct SmallestConflict {
  Members best;
  std::size_t lower_bound = 0;
};

// In both functions, `smallest.best` starts as a minimal conflict within `scope`.

// Every conflict meets every correction set. So if a smallest hitting set of some correction sets is itself a
// conflict, it is a smallest conflict. The idea is from Ignatiev et al. (CP 2015).
void smallest_by_hitting_sets(SubsetSolver& solver, const Members& scope, const Settings& settings,
                              SmallestConflict& smallest);

// Mneimneh, Lynce, Andraus, Marques-Silva and Sakallah, "A Branch-and-Bound Algorithm for Extracting Smallest
// Minimal Unsatisfiable Formulas".
void smallest_by_branch_and_bound(SubsetSolver& solver, const Members& scope, const Settings& settings,
                                  SmallestConflict& smallest);

}  // namespace qcn::cores
