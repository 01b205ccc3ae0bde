#pragma once
// The solvers through which solving/cores sees a formula or a network. What they are made from must outlive
// them.

#include <memory>

#include "model/problem/problem.hpp"
#include "qcn/formula.hpp"
#include "solving/cores/hitting_sets.hpp"

namespace qcn {

std::unique_ptr<cores::SubsetSolver> make_formula_solver(const Formula& formula, const Membership& membership,
                                                         const Stop& stop);

// A named engine answers every question with one solver. `automatic`
// does that for a small hard problem, and otherwise decides each subset afresh.
std::unique_ptr<cores::SubsetSolver> make_problem_solver(const Problem& problem, Engine engine,
                                                         const cores::Settings& settings);

// For a network with gaps.
std::unique_ptr<cores::SubsetSolver> make_difference_solver(const NetworkData& network,
                                                            const Membership& membership, Engine engine,
                                                            const Stop& stop);

}  // namespace qcn
