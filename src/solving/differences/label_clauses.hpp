#pragma once

#include <array>
#include <vector>

#include "model/calculus/calculus.hpp"

namespace qcn::differences {

// The labels of Allen's algebra as clauses of comparisons, for intervals and for instants as they really are.
// Use calculus.derived<LabelClauses>().
class LabelClauses {
 public:
  // One endpoint is before another, or no later. 0 and 1 are the first variable's, and 2 and 3 the second's.
  struct Precedence {
    unsigned earlier;
    unsigned later;
    bool is_strict;
  };
  // Every clause rules out a convex relation: one under which all its comparisons are false.
  struct Clause {
    NarrowRelation ruled_out;
    std::vector<Precedence> alternatives;
  };

  explicit LabelClauses(const CalculusData& calculus);

  // Sets `clauses` to the strongest ones that the label implies, whose conjunction is the label. Those of a
  // convex label have one alternative each. If the pair can have none of the label's relations, a clause is
  // empty.
  void find(NarrowRelation label, bool is_first_an_instant, bool is_second_an_instant,
            std::vector<const Clause*>& clauses) const;
  // The relations of two intervals that share no stretch of time.
  [[nodiscard]] NarrowRelation apart() const { return apart_; }

 private:
  std::array<std::vector<Clause>, 4> by_kinds_;  // the strongest first
  NarrowRelation apart_;
};

}  // namespace qcn::differences
