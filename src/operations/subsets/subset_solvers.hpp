#pragma once
// The solvers through which src/cores sees a formula or a network. What they are made from must outlive them.

#include <memory>

#include "model/problem/problem.hpp"
#include "qcn/formula.hpp"
#include "solving/cores/hitting_sets.hpp"

namespace qcn {

// Its groups are the formula's members.
std::unique_ptr<cores::SubsetSolver> make_formula_solver(const Formula& formula, const Members& members,
                                                         const Stop& stop);

// Its groups are the problem's selectors. A named engine answers every question with one solver. `automatic`
// does that for a small hard problem, and otherwise decides each subset afresh.
std::unique_ptr<cores::SubsetSolver> make_problem_solver(const Problem& problem, Engine engine,
                                                         const cores::Settings& settings);

}  // namespace qcn
