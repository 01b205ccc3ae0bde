#include "operations/subsets/soft_constraints.hpp"

#include <set>

#include "base/errors/error.hpp"
#include "base/utility/sorted_set.hpp"
#include "operations/subsets/subset_solvers.hpp"
#include "solving/cores/extractors.hpp"

namespace qcn {

double SoftConstraints::weight(Member member) const {
  if (network_ == nullptr)
    return formula_->has_weights ? formula_->clauses[membership_.items(member).front()].weight : 1;
  double sum = 0;
  for (const ConstraintIndex index : membership_.items(member)) sum += network_->constraint(index).weight;
  return sum;
}

Verdict SoftConstraints::verdict_if_satisfiable() const {
  return network_ == nullptr ? Verdict::consistent : verdict_if_solved(*network_->calculus);
}

Members SoftConstraints::distinct_members() const {
  Members distinct = cores::all_members(membership_.size());
  if (formula_ == nullptr || formula_->has_groups) return distinct;
  std::set<std::vector<int>> seen;
  std::erase_if(distinct, [&](Member member) {
    return !seen.insert(sorted_set(formula_->clauses[membership_.items(member).front()].literals)).second;
  });
  return distinct;
}

const Problem& SoftConstraints::problem(const Stop& stop) const {
  if (!problem_) problem_ = std::make_shared<const Problem>(*network_, membership_, stop);
  return *problem_;
}

std::unique_ptr<cores::SubsetSolver> SoftConstraints::make_solver(Engine engine,
                                                                  const cores::Settings& settings) const {
  if (network_ != nullptr && network_->has_gaps())
    return make_difference_solver(*network_, membership_, engine, settings.stop);
  if (network_ != nullptr) return make_problem_solver(problem(settings.stop), engine, settings);
  if (engine != Engine::automatic && engine != Engine::sat) throw Error("a formula needs the engine sat");
  return make_formula_solver(*formula_, membership_, settings.stop);
}

std::vector<ConstraintId> SoftConstraints::blame_hard_items(Engine engine,
                                                            const cores::Settings& settings) const {
  // With every item a member of its own, the hard ones can be blamed like any others.
  SoftConstraints each_apart = *this;
  each_apart.membership_ =
      Membership::each_apart(network_ != nullptr ? network_->size() : formula_->clauses.size());
  each_apart.problem_.reset();
  const auto solver = each_apart.make_solver(engine, settings);
  solver->check({membership_.hard_items().begin(), membership_.hard_items().end()});
  Members conflict = solver->core();
  cores::shrink(*solver, conflict);
  return qcn::ids_of(conflict);
}

}  // namespace qcn
