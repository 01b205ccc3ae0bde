#pragma once

#include <vector>

#include "solving/engines/learning/implications.hpp"

namespace qcn::learning {

struct LearnedClause {
  // The first literal is the only one of the conflict's level. The second has the highest level among the
  // rest.
  std::vector<Literal> literals;
  std::uint32_t glue = 0;
  std::uint32_t backjump_level = 0;
  std::vector<Atom> involved;  // all that the resolution met
};

// Resolves a conflict back to its first unique implication point,
// and drops the literals that the others imply.
class ConflictAnalysis {
 public:
  explicit ConflictAnalysis(Implications& implications) : implications_(&implications) {}

  // The conflict has a literal of the current level. The result is valid until the next call.
  const LearnedClause& analyse(std::uint32_t conflict_number);

  // The decisions from which the conflict follows.
  std::vector<Literal> blame_decisions();

 private:
  void resolve(std::uint32_t conflict_number);
  void minimise();
  bool is_removable(Literal literal, unsigned depth);
  void order_by_level();
  void mark(Atom atom, Mark mark);
  void clear_marks();

  Implications* implications_;
  LearnedClause learned_;
  std::vector<Atom> marked_;
  std::vector<std::uint32_t>
      earliest_at_level_;  // 1 + the position of the clause's first literal there, or 0
};

}  // namespace qcn::learning
