#pragma once

#include <memory>
#include <string>
#include <string_view>
#include <vector>

#include "qcn/explain.hpp"
#include "qcn/query.hpp"
#include "qcn/repair.hpp"
#include "qcn/solve.hpp"

namespace qcn {

class ChangingNetwork;

// A network that changes between questions. It keeps its last solution and its last refutation, and searches
// again only where a change has broken them. One thread at a time may use it, also for questions.
class Reasoner {
 public:
  Reasoner();
  explicit Reasoner(const Calculus& calculus);
  // The network's constraints keep their ids.
  explicit Reasoner(const Network& network);
  Reasoner(Reasoner&& other) noexcept;
  Reasoner& operator=(Reasoner&& other) noexcept;
  ~Reasoner();

  // No id is given twice. If add() or retract() throws an Error, nothing has changed.
  ConstraintId add(const Constraint& constraint);
  ConstraintId add_gap(const Gap& gap);
  // The constraint's variables stay in the network.
  void retract(ConstraintId id);
  // These work as they do on a Network.
  Variable add_instant(std::string_view name);
  Variable add_date(std::string_view name);

  // These work as the free functions of the same names do, on the constraints that are not retracted, and
  // answer with their ids. A change made by a callback counts from the next call.
  SolveResult solve(const SolveOptions& options = {}, const Control& control = {});
  QueryResult query(std::string_view from, std::string_view to, const QueryOptions& options = {},
                    const Control& control = {});
  Explanation explain(const ExplainOptions& options = {}, const Control& control = {});
  Repair repair(const RepairOptions& options = {}, const Control& control = {});

  [[nodiscard]] Variable variable(std::string_view name) const;
  [[nodiscard]] std::string variable_name(Variable variable) const;
  // The ids of the constraints that are not retracted, in order.
  [[nodiscard]] std::vector<ConstraintId> ids() const;
  [[nodiscard]] Constraint constraint(ConstraintId id) const;
  [[nodiscard]] std::optional<Gap> gap(ConstraintId id) const;
  [[nodiscard]] bool has_gaps() const;
  [[nodiscard]] bool has_units() const;
  // A network with the same variables and the constraints of ids(), numbered afresh from 1. A certificate
  // must be checked against this network.
  [[nodiscard]] Network network() const;

 private:
  std::unique_ptr<ChangingNetwork> state_;
};

}  // namespace qcn
