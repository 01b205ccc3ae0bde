#pragma once

#include <memory>
#include <vector>

#include "model/network/answer.hpp"
#include "model/problem/problem.hpp"
#include "solving/cores/hitting_sets.hpp"

namespace qcn {

// What explain and repair work on: a network or a formula, which must outlive it, as members that can be
// dropped.
class SoftConstraints {
 public:
  explicit SoftConstraints(const NetworkData& network) : network_(&network), membership_(network) {}
  // Here `membership` says what is hard and what goes together, in place of the network's own groups and hard
  // marks.
  SoftConstraints(const NetworkData& network, Membership membership)
      : network_(&network), membership_(std::move(membership)) {}
  explicit SoftConstraints(const Formula& formula) : formula_(&formula), membership_(formula) {}

  // Exactly one of network() and formula() is not null.
  [[nodiscard]] const NetworkData* network() const { return network_; }
  [[nodiscard]] const Formula* formula() const { return formula_; }
  [[nodiscard]] const Membership& membership() const { return membership_; }

  // A group of constraints weighs the sum of their weights. A group of clauses weighs 1.
  [[nodiscard]] double weight(Member member) const;
  [[nodiscard]] Verdict verdict_if_satisfiable() const;
  // These two convert between members and the ids of all their constraints or clauses.
  [[nodiscard]] std::vector<ConstraintId> ids_of(const Members& members) const {
    return qcn::ids_of(membership_.items_of(members));
  }
  [[nodiscard]] Members members_of(const std::vector<ConstraintId>& ids) const {
    return membership_.members_of(indices_of(ids));
  }
  // All the members, less those that repeat an earlier one where that is cheap to see.
  [[nodiscard]] Members distinct_members() const;

  // Only for a network.
  [[nodiscard]] const Problem& problem(const Stop& stop) const;
  // The solver must not outlive this.
  [[nodiscard]] std::unique_ptr<cores::SubsetSolver> make_solver(Engine engine,
                                                                 const cores::Settings& settings) const;

  // A minimal conflict among the hard constraints or clauses, which must have one.
  [[nodiscard]] std::vector<ConstraintId> blame_hard_items(Engine engine,
                                                           const cores::Settings& settings) const;

 private:
  const NetworkData* network_ = nullptr;
  const Formula* formula_ = nullptr;
  Membership membership_;
  // The problem is compiled when the first solver is made, where a Stop is at hand. All the solvers share it.
  mutable std::shared_ptr<const Problem> problem_;
};

}  // namespace qcn
