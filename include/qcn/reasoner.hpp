#pragma once

#include <memory>
#include <string>
#include <string_view>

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
  explicit Reasoner(const Calculus& calculus = {});
  // The network's constraints keep their ids.
  explicit Reasoner(const Network& network);
  Reasoner(Reasoner&& other) noexcept;
  Reasoner& operator=(Reasoner&& other) noexcept;
  ~Reasoner();

  // No id is given twice. Both change nothing if they throw an Error.
  ConstraintId add(const Constraint& constraint);
  // Its variables stay.
  void retract(ConstraintId id);

  // As the functions of these names, on the constraints that stand, and with their ids.
  SolveResult solve(const SolveOptions& options = {}, const Control& control = {});
  QueryResult query(std::string_view from, std::string_view to, const QueryOptions& options = {},
                    const Control& control = {});
  Explanation explain(const ExplainOptions& options = {}, const Control& control = {});
  Repair repair(const RepairOptions& options = {}, const Control& control = {});

  [[nodiscard]] Constraint constraint(ConstraintId id) const;
  // The same variables, and the constraints that stand, numbered afresh from 1. Certificates are for this.
  [[nodiscard]] Network network() const;

 private:
  std::unique_ptr<ChangingNetwork> state_;
};

}  // namespace qcn
