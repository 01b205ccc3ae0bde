#include "solving/search/division.hpp"

namespace qcn {

void Division::add(Id parent, Subproblem subproblem) {
  const auto id = static_cast<Id>(subproblems_.size());
  subproblems_.at(parent).children.push_back(id);
  subproblems_.emplace_back();
  const double share = subproblem.share;
  waiting_.emplace(share, std::pair(id, std::move(subproblem)));
}

std::pair<Division::Id, Subproblem> Division::take() {
  return std::move(waiting_.extract(std::prev(waiting_.end())).mapped());
}

void Division::note_refuted(Id id, std::vector<certificate::CaseStep> steps) {
  subproblems_.at(id).steps = std::move(steps);
  ++refuted_count_;
}

certificate::Refutation Division::take_refutation() {
  certificate::Refutation refutation;
  append_steps(whole, refutation.cases);
  return refutation;
}

// A subproblem lies inside a case of its parent or beside one, so the recursion is no deeper than the search.
void Division::append_steps(Id id, std::vector<certificate::CaseStep>& steps) {
  std::size_t children_left = subproblems_[id].children.size();
  for (const certificate::CaseStep& step : std::exchange(subproblems_[id].steps, {})) {
    if (step.kind() == certificate::CaseStep::Kind::cut) {
      append_steps(subproblems_[id].children.at(--children_left), steps);
    } else {
      steps.push_back(step);
    }
  }
}

}  // namespace qcn
