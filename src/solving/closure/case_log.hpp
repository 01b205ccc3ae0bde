#pragma once

#include <vector>

#include "proof/certificate/case_step.hpp"
#include "solving/closure/agenda.hpp"
#include "solving/closure/sparse_row.hpp"
#include "solving/closure/supports.hpp"

namespace qcn {

// Finds what a failure of closure rests on, while the search takes its changes back, newest first.
//
// It keeps the *needs*: the base relations whose removal from a label has yet to be justified. A change that
// removed none of them is left out, and one that did replaces them by needs of its own. When the walk reaches
// the opening of a case, all that it found is put by, and counts only if the closing of that case is needed
// in its turn. So a finished log is a refutation with no idle step, and its last needs are the core.
//
// Label is NarrowRelation or Relation.
template <class Label>
class CaseLog {
 public:
  // Without `keeps_steps`, the log keeps only the steps of kind `given`, which are enough for a core.
  CaseLog(const CalculusData& calculus, Vertex vertex_count, bool keeps_steps);

  // Starts a walk: the composition by way of `via` leaves nothing of this edge's label. `labels` has
  // label(edge).
  template <class Labels>
  void fail(Edge edge, Vertex via, const Labels& labels) {
    const Label label(labels.label(edge));
    need(edge, universal_ - label);
    justify(edge, label, via, Label(labels.label({edge.from, via})));
  }
  // Starts a walk from a subproblem that was cut off for another solver. Its refutation is not known here, so
  // it may need anything that the search has concluded.
  void fail_elsewhere();

  // Call this after taking back a change that removed these relations. It ignores the opening of a case,
  // which close_case() handles.
  template <class Labels>
  void pass(Edge edge, Label removed, Vertex why, const Labels& labels) {
    if (why == cause::closed_case) return pass_closed_case(edge, removed);
    const Label wanted = needs_on(edge) & removed;
    if (wanted.empty() || why == cause::given || why == cause::opened_case) return;
    set_needs(edge, needs_on(edge) - wanted);
    justify(edge, wanted, why, Label(labels.label({edge.from, why})));
  }

  // Does the failure rest on the removal of any of these relations from the edge?
  [[nodiscard]] bool rests_on(Edge edge, Label removed) const { return needs_on(edge).intersects(removed); }
  // Ends the walk at the opening of the case that confined this edge to `part`. The caller then removes
  // `part`, as cause::closed_case.
  void close_case(Edge edge, Label part);

  // Ends a walk that has taken back every change. Gives the steps in order, and forgets everything.
  std::vector<certificate::CaseStep> finish();
  // Forgets a search that is given up, even in the middle of a walk.
  void clear();
  // Forgets the newest closed case, when a restart takes its closing back.
  void forget_closed_case() { closed_.pop_back(); }

 private:
  struct Need {
    Edge edge;
    Label removed;
  };
  struct ClosedCase {
    std::vector<certificate::CaseStep> steps;  // last first
    std::vector<Need> needs;
  };

  [[nodiscard]] Label needs_on(Edge edge) const {
    return edge.from < edge.to ? needs_[edge.from].get(edge.to) : converse(needs_[edge.to].get(edge.from));
  }
  [[nodiscard]] Label converse(Label label) const { return supports_->converse(label); }
  void set_needs(Edge edge, Label removed);
  void need(Edge edge, Label removed);
  void justify(Edge edge, Label removed, Vertex via, Label first);
  void pass_closed_case(Edge edge, Label removed);
  std::vector<Need> take_needs();

  Label universal_;
  const Supports<Label>* supports_;
  bool keeps_steps_;
  bool needs_all_cases_ = false;
  std::vector<SparseRow<Label>> needs_;       // from the lower vertex
  std::vector<Edge> needy_;                   // at least the edges that have needs
  std::vector<certificate::CaseStep> steps_;  // of the walk under way, last first
  std::vector<ClosedCase> closed_;            // one for each change by cause::closed_case that stands
};

}  // namespace qcn
