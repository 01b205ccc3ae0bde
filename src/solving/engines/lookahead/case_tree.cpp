#include "solving/engines/lookahead/case_tree.hpp"

namespace qcn::lookahead {

void CaseTree::clear(double share) {
  if (closure_->position() != start_) closure_->undo(start_);
  if (log_ != nullptr) log_->clear();
  cases_.clear();
  cut_count_ = 0;
  share_below_ = share;
  share_refuted_ = 0;
}

bool CaseTree::open(Edge edge, Label part, double share) {
  cases_.push_back({closure_->mark(), edge, part, share_below_ * (1 - share)});
  share_below_ *= share;
  closure_->restrict(edge, part, cause::opened_case);
  return closure_->propagate();
}

bool CaseTree::rule_out(Mark mark, Edge edge, Label part) {
  if (log_ != nullptr) log_->fail(closure_->failure().emptied, closure_->failure().via(), *closure_);
  close(mark, edge, part);
  return closure_->propagate();
}

bool CaseTree::backtrack() {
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

void CaseTree::leave_to_others() {
  log_->fail(closure_->failure().emptied, closure_->failure().via(), *closure_);
  for (; !cases_.empty(); cases_.pop_back()) {
    close(cases_.back().mark, cases_.back().edge, cases_.back().part);
    log_->fail_elsewhere();
  }
  take_back(start_);
}

void CaseTree::take_back(Mark mark) {
  if (log_ == nullptr) return closure_->undo(mark);
  closure_->undo(mark, [&](const Change<Label>& change) {
    log_->pass(change.edge(), change.before - change.after, change.cause, *closure_);
  });
}

void CaseTree::close(Mark mark, Edge edge, Label part) {
  take_back(mark);
  if (log_ != nullptr) log_->close_case(edge, part);
  closure_->restrict(edge, closure_->label(edge) - part, cause::closed_case);
}

std::optional<Subproblem> CaseTree::cut_off() {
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

}  // namespace qcn::lookahead
