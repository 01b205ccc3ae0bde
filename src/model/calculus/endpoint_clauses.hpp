#pragma once

#include <vector>

#include "model/calculus/endpoints.hpp"

namespace qcn {

// A disjunction of comparisons.
struct EndpointClause {
  NarrowRelation relation;  // the base relations that satisfy it
  std::vector<EndpointComparison> comparisons;
};

// Relations as formulas over < = > ≤ ≥ ≠ between endpoints. Use calculus.derived<EndpointClauses>().
class EndpointClauses {
 public:
  explicit EndpointClauses(const CalculusData& calculus);

  // The strongest clauses that `relation` implies, among those of up to `width` comparisons.
  // At width 3 their conjunction is the relation.
  [[nodiscard]] std::vector<const EndpointClause*> prime_clauses(NarrowRelation relation,
                                                                 unsigned width = 3) const;

  // Is the relation one that no conjunction of two-comparison clauses defines? Such relations are the labels
  // of the models H(n,d) and BA(n,m).
  [[nodiscard]] bool is_hard(NarrowRelation relation) const;

 private:
  NarrowRelation universal_;
  std::vector<EndpointClause> clauses_;  // one of the shortest for each relation, strongest first
};

}  // namespace qcn
