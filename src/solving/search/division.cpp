#include "solving/search/division.hpp"

namespace qcn {

void Division::add(Id parent, Subproblem subproblem) {
  const auto id = static_cast<Id>(parts_.size());
  parts_.at(parent).children.push_back(id);
  parts_.emplace_back();
  const double share = subproblem.share;
  waiting_.emplace(share, std::pair(id, std::move(subproblem)));
}

std::pair<Division::Id, Subproblem> Division::take() {
  return std::move(waiting_.extract(std::prev(waiting_.end())).mapped());
}

void Division::note_refuted(Id part, std::vector<certificate::CaseStep> steps) {
  parts_.at(part).steps = std::move(steps);
  ++refuted_count_;
}

certificate::Refutation Division::take_refutation() {
  certificate::Refutation refutation;
  append_steps(whole, refutation.cases);
  return refutation;
}

// A part lies inside a case of its parent or beside one, so the recursion is no deeper than the search.
void Division::append_steps(Id part, std::vector<certificate::CaseStep>& steps) {
  std::size_t children_left = parts_[part].children.size();
  for (const certificate::CaseStep& step : std::exchange(parts_[part].steps, {})) {
    if (step.kind() == certificate::CaseStep::Kind::cut) {
      append_steps(parts_[part].children.at(--children_left), steps);
    } else {
      steps.push_back(step);
    }
  }
}

}  // namespace qcn
