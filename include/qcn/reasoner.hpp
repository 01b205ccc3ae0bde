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

  // No id is given twice. Both change nothing if they throw an Error.
  ConstraintId add(const Constraint& constraint);
  // Its variables stay.
  void retract(ConstraintId id);
  // As those of a Network.
  Variable add_instant(std::string_view name);
  Variable add_date(std::string_view name);

  // As the functions of these names, on the constraints that stand, and with their ids.
  // A change made by a callback counts from the next call.
  SolveResult solve(const SolveOptions& options = {}, const Control& control = {});
  QueryResult query(std::string_view from, std::string_view to, const QueryOptions& options = {},
                    const Control& control = {});
  Explanation explain(const ExplainOptions& options = {}, const Control& control = {});
  Repair repair(const RepairOptions& options = {}, const Control& control = {});

  [[nodiscard]] Variable variable(std::string_view name) const;
  [[nodiscard]] std::string variable_name(Variable variable) const;
  // Of the constraints that stand, in order.
  [[nodiscard]] std::vector<ConstraintId> ids() const;
  [[nodiscard]] Constraint constraint(ConstraintId id) const;
  // The same variables, and the constraints of ids(), numbered afresh from 1. Certificates are for this.
  [[nodiscard]] Network network() const;

 private:
  std::unique_ptr<ChangingNetwork> state_;
};

}  // namespace qcn
