#pragma once

#include <optional>
#include <vector>

#include "solving/closure/case_log.hpp"
#include "solving/closure/vector_kernel.hpp"
#include "solving/engines/solver.hpp"

namespace qcn::lookahead {

// The path from the root of a search by cases to its current node. A case confines an edge to a part of its
// label, and once it is refuted, that part is removed from the label.
class CaseTree {
 public:
  using Label = NarrowRelation;
  using Mark = Closure<VectorKernel>::Mark;

  // The closure has no labels yet. `log` may be null.
  CaseTree(Closure<VectorKernel>& closure, CaseLog* log)
      : closure_(&closure), log_(log), start_(closure.position()) {}

  // Forgets the labels and the cases, for a search that is this share of the whole.
  void clear(double share);

  // open() and rule_out() give false if closure then empties a label, and backtrack() must follow.
  [[nodiscard]] bool open(Edge edge, Label part, double share);
  // Removes `part` from the label. Call this just after a probe of it, begun at `mark`, has failed.
  [[nodiscard]] bool rule_out(Mark mark, Edge edge, Label part);

  // Closes cases until the network is closed again. False if none is left; the log's walk is then at its end.
  [[nodiscard]] bool backtrack();

  std::optional<Subproblem> cut_off();

  [[nodiscard]] std::size_t depth() const { return cases_.size(); }
  // Two shares of the whole search: what lies below the current node, and what this tree has refuted.
  [[nodiscard]] double share_below() const { return share_below_; }
  [[nodiscard]] double share_refuted() const { return share_refuted_; }

 private:
  struct Case {
    Mark mark;
    Edge edge;
    Label part;
    double share_of_the_rest;
  };

  void take_back(Mark mark);
  void close(Mark mark, Edge edge, Label part);
  void leave_to_others();

  Closure<VectorKernel>* closure_;
  CaseLog* log_;
  Mark start_;
  std::vector<Case> cases_;
  std::size_t cut_count_ = 0;  // the alternatives to this many of the first cases went to other solvers
  double share_below_ = 1;
  double share_refuted_ = 0;
};

}  // namespace qcn::lookahead
