#pragma once

#include "solving/engines/refinement/edge_choice.hpp"
#include "solving/engines/refinement/selection.hpp"

namespace qcn {

// A closed network, seen as one to refine over a class: it steps to a part of a label and back again.
template <class Kernel>
class Branching {
 public:
  using Label = typename Kernel::Label;
  using Mark = typename Closure<Kernel>::Mark;

  // Only the edges of `graph`, which have from < to, are split. The graph must outlive this.
  Branching(Closure<Kernel>& closure, const Graph& graph, const CalculusData& calculus,
            const RelationClass& split_class)
      : closure_(&closure),
        edge_choice_(closure, graph, {calculus, split_class}),
        selection_(calculus, split_class),
        work_of_a_choice_(std::ssize(graph.edges) / 32) {}

  [[nodiscard]] EdgeChoice<Kernel>& edge_choice() { return edge_choice_; }
  [[nodiscard]] const Failure& failure() const { return closure_->failure(); }
  [[nodiscard]] Mark mark() const { return closure_->mark(); }

  void shuffle_with(Random& random) { selection_.shuffle_with(random); }
  auto rank_parts(Edge edge, const Heuristic& heuristic) {
    return selection_.rank_parts(*closure_, edge, heuristic);
  }

  // N ← ◇G(N[edge/part]). If that empties a label, N stays as it was.
  bool step(Edge edge, const Label& part) {
    closure_->spend(work_of_a_choice_);
    const Mark before = mark();
    closure_->restrict(edge, part);
    if (!closure_->propagate()) {
      closure_->undo(before);
      return false;
    }
    edge_choice_.follow(closure_->changes_since(before), closure_->kernel());
    return true;
  }

  void return_to(Mark earlier) {
    if (earlier == mark()) return;
    edge_choice_.take_back(closure_->changes_since(earlier), closure_->kernel());
    closure_->undo(earlier);
  }

 private:
  Closure<Kernel>* closure_;
  EdgeChoice<Kernel> edge_choice_;
  Selection<Kernel> selection_;
  std::int64_t work_of_a_choice_;  // in revisions: choosing an edge scans them all
};

}  // namespace qcn
