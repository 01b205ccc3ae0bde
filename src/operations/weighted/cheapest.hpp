#pragma once

#include "operations/weighted/repair_program.hpp"

namespace qcn::weighted {

// Both functions take a problem in a narrow calculus that has no contradiction. `bounds` improve as the work
// goes on, and stay true if Stopped is thrown.

// Leaves a minimal repair in the bounds, within milliseconds for labels that are conjunctions of comparisons.
// False if the fixed labels cannot hold.
bool find_first_repair(const Problem& problem, std::span<const Weight> weights, const SolverFor& solver_for,
                       cores::RepairBounds& bounds, const Stop& stop);

// Goes from a first repair to a cheapest, by branch and cut. False, with the bounds still apart, if conflicts
// take a search to find. Such conflicts are few and large, and MaxSAT does better on them.
bool find_cheapest_repair(const Problem& problem, std::span<const Weight> weights,
                          const SolverFor& solver_for, cores::RepairBounds& bounds, const Stop& stop);

}  // namespace qcn::weighted
