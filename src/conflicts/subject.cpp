#include "conflicts/subject.hpp"

#include <set>

#include "conflicts/oracles.hpp"
#include "cores/extractors.hpp"
#include "support/error.hpp"
#include "support/sorted_set.hpp"

namespace qcn {

double Subject::weight(cores::Group member) const {
  if (network_ == nullptr) return 1;
  double sum = 0;
  for (const ConstraintIndex index : members_.items(member)) sum += network_->constraints[index].weight;
  return sum;
}

Verdict Subject::verdict_if_satisfiable() const {
  return network_ == nullptr ? Verdict::consistent : verdict_if_solved(*network_->calculus);
}

cores::Groups Subject::distinct_members() const {
  cores::Groups distinct = cores::all_groups(members_.size());
  if (formula_ == nullptr || formula_->has_groups) return distinct;
  std::set<std::vector<int>> seen;
  std::erase_if(distinct, [&](cores::Group member) {
    return !seen.insert(sorted_set(formula_->clauses[member].literals)).second;
  });
  return distinct;
}

std::unique_ptr<cores::Oracle> Subject::make_oracle(Engine engine, const cores::Settings& settings) const {
  if (network_ != nullptr) return make_network_oracle(*network_, members_, engine, settings);
  if (engine != Engine::automatic && engine != Engine::sat) throw Error("a formula needs the engine sat");
  return make_formula_oracle(*formula_, members_, settings.stop);
}

std::vector<ConstraintId> Subject::blame_hard_items(Engine engine, const cores::Settings& settings) const {
  // With every item a member of its own, the hard ones can be blamed like any others.
  Subject each_apart = *this;
  each_apart.members_ =
      Members(cores::all_groups(network_ != nullptr ? network_->size() : formula_->clauses.size()));
  const auto oracle = each_apart.make_oracle(engine, settings);
  oracle->check({members_.hard_items().begin(), members_.hard_items().end()});
  cores::Groups conflict = oracle->core();
  cores::shrink(*oracle, conflict);
  return qcn::ids_of(conflict);
}

}  // namespace qcn
