#pragma once

#include <optional>
#include <vector>

#include "solving/closure/case_log.hpp"
#include "solving/closure/closure.hpp"
#include "solving/engines/solver.hpp"

namespace qcn {

// The path from the root of a search by cases to its current node. A case confines an edge to a part of its
// label, and once it is refuted, that part is removed from the label.
template <class Kernel>
class CaseTree {
 public:
  using Label = typename Kernel::Label;
  // One kind of log serves all wide labels.
  using LogLabel = std::conditional_t<std::is_same_v<Label, NarrowRelation>, NarrowRelation, Relation>;
  using Log = CaseLog<LogLabel>;
  using Mark = typename Closure<Kernel>::Mark;

  // The closure has no labels yet. `log` may be null.
  CaseTree(Closure<Kernel>& closure, Log* log) : closure_(&closure), log_(log), start_(closure.position()) {}

  // Forgets the labels and the cases, for a search that is this share of the whole.
  void clear(double share);

  // open() and rule_out() give false if closure then empties a label, and backtrack() must follow.
  [[nodiscard]] bool open(Edge edge, Label part, double share);
  // Removes `part` from the label. Call this just after a probe of it, begun at `mark`, has failed.
  [[nodiscard]] bool rule_out(Mark mark, Edge edge, Label part);

  // Closes cases until the network is closed again. False if none is left; the log's walk is then at its end.
  [[nodiscard]] bool backtrack();

  std::optional<Subproblem> cut_off();
  // Gives up the open cases, and keeps only what was concluded outside them. It is for a search that cuts
  // nothing off.
  void restart();
  // The earliest mark to which changes were taken back since the last call.
  Mark take_lowest_mark() { return std::exchange(lowest_mark_, closure_->position()); }

  [[nodiscard]] Mark start() const { return start_; }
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

  Closure<Kernel>* closure_;
  Log* log_;
  Mark start_;
  Mark lowest_mark_ = start_;
  std::vector<Case> cases_;
  std::size_t cut_count_ = 0;  // the alternatives to this many of the first cases went to other solvers
  double share_below_ = 1;
  double share_refuted_ = 0;
};

template <class Kernel>
void CaseTree<Kernel>::clear(double share) {
  if (closure_->position() != start_) closure_->undo(start_);
  if (log_ != nullptr) log_->clear();
  cases_.clear();
  lowest_mark_ = start_;
  cut_count_ = 0;
  share_below_ = share;
  share_refuted_ = 0;
}

template <class Kernel>
bool CaseTree<Kernel>::open(Edge edge, Label part, double share) {
  cases_.push_back({closure_->mark(), edge, part, share_below_ * (1 - share)});
  share_below_ *= share;
  closure_->restrict(edge, part, cause::opened_case);
  return closure_->propagate();
}

template <class Kernel>
bool CaseTree<Kernel>::rule_out(Mark mark, Edge edge, Label part) {
  if (log_ != nullptr) log_->fail(closure_->failure().emptied, closure_->failure().via(), *closure_);
  close(mark, edge, part);
  return closure_->propagate();
}

template <class Kernel>
bool CaseTree<Kernel>::backtrack() {
  for (;;) {
    share_refuted_ += std::exchange(share_below_, 0);
    if (cases_.size() == cut_count_) break;
    const Case refuted = cases_.back();
    cases_.pop_back();
    share_below_ = refuted.share_of_the_rest;
    if (rule_out(refuted.mark, refuted.edge, refuted.part)) return true;
  }
  if (log_ != nullptr) leave_to_others();
  return false;
}

template <class Kernel>
void CaseTree<Kernel>::leave_to_others() {
  log_->fail(closure_->failure().emptied, closure_->failure().via(), *closure_);
  for (; !cases_.empty(); cases_.pop_back()) {
    close(cases_.back().mark, cases_.back().edge, cases_.back().part);
    log_->fail_elsewhere();
  }
  take_back(start_);
}

template <class Kernel>
void CaseTree<Kernel>::take_back(Mark mark) {
  lowest_mark_ = std::min(lowest_mark_, mark);
  if (log_ == nullptr) return closure_->undo(mark);
  closure_->undo(mark, [&](const Change<Label>& change) {
    log_->pass(change.edge(), LogLabel(change.before - change.after), change.cause, *closure_);
    // In the widest calculi one step of the walk can take milliseconds, so the stop is checked here too.
    if constexpr (std::is_same_v<Label, Relation>) closure_->check_stop();
  });
}

template <class Kernel>
void CaseTree<Kernel>::close(Mark mark, Edge edge, Label part) {
  take_back(mark);
  if (log_ != nullptr) log_->close_case(edge, LogLabel(part));
  closure_->restrict(edge, closure_->label(edge) - part, cause::closed_case);
}

template <class Kernel>
std::optional<Subproblem> CaseTree<Kernel>::cut_off() {
  if (cut_count_ == cases_.size()) return std::nullopt;
  const Case& kept = cases_[cut_count_++];
  Subproblem cut{{{kept.edge, kept.part}}, kept.share_of_the_rest};
  // Changes that closure derived are left out, since the solver that takes the subproblem derives them again.
  for (const Change<Label>& change : closure_->changes_since(start_).first(kept.mark - start_)) {
    if (change.cause >= cause::closed_case)
      cut.exclusions.push_back({change.edge(), change.before - change.after});
  }
  return cut;
}

template <class Kernel>
void CaseTree<Kernel>::restart() {
  if (cases_.empty()) return;
  lowest_mark_ = std::min(lowest_mark_, cases_.front().mark);
  closure_->undo(cases_.front().mark, [&](const Change<Label>& change) {
    if (log_ != nullptr && change.cause == cause::closed_case) log_->forget_closed_case();
  });
  cases_.clear();
  share_below_ = 1;
  share_refuted_ = 0;
}

}  // namespace qcn
