#include "solving/closure/case_log.hpp"

#include <algorithm>

#include "base/errors/assert.hpp"

namespace qcn {

using certificate::CaseStep;

template <class Label>
CaseLog<Label>::CaseLog(const CalculusData& calculus, Vertex vertex_count, bool keeps_steps)
    : universal_(calculus.universal()),

      supports_(&calculus.derived<Supports<Label>>()),
      keeps_steps_(keeps_steps),
      needs_(vertex_count) {}

template <class Label>
void CaseLog<Label>::set_needs(Edge edge, Label removed) {
  const auto [low, high] = upwards(edge);
  needs_[low].set_or_erase(high, edge.from == low ? removed : converse(removed));
}

template <class Label>
void CaseLog<Label>::need(Edge edge, Label removed) {
  const Label before = needs_on(edge);
  if (removed.within(before)) return;
  if (before.empty()) needy_.push_back(upwards(edge));
  set_needs(edge, before | removed);
}

// The two labels need not be as tight as they were, only so tight that their composition has none of
// `removed`.
template <class Label>
void CaseLog<Label>::justify(Edge edge, Label removed, Vertex via, Label first) {
  if (keeps_steps_) steps_.emplace_back(CaseStep::Kind::narrow, edge, via);
  need({via, edge.to}, supports_->seconds(first, removed));
  const Label unwanted = supports_->firsts(universal_ - needs_on({via, edge.to}), removed);
  QCN_ASSERT(!unwanted.intersects(first));
  need({edge.from, via}, unwanted);
}

template <class Label>
void CaseLog<Label>::fail_elsewhere() {
  needs_all_cases_ = true;
  if (keeps_steps_) steps_.emplace_back(CaseStep::Kind::cut);
}

template <class Label>
void CaseLog<Label>::pass_closed_case(Edge edge, Label removed) {
  if (needs_all_cases_ || rests_on(edge, removed)) {
    set_needs(edge, needs_on(edge) - removed);
    steps_.insert(steps_.end(), closed_.back().steps.begin(), closed_.back().steps.end());
    for (const Need& each : closed_.back().needs) need(each.edge, each.removed);
  }
  closed_.pop_back();
}

template <class Label>
auto CaseLog<Label>::take_needs() -> std::vector<Need> {
  std::vector<Need> taken;
  for (const Edge edge : needy_) {
    if (const Label removed = needs_on(edge); !removed.empty()) taken.push_back({edge, removed});
    set_needs(edge, {});
  }
  needy_.clear();
  needs_all_cases_ = false;
  return taken;
}

template <class Label>
void CaseLog<Label>::close_case(Edge edge, Label part) {
  set_needs(edge, needs_on(edge) & part);
  ClosedCase& closed = closed_.emplace_back(ClosedCase{{}, take_needs()});
  if (!keeps_steps_) return;
  closed.steps.reserve(steps_.size() + 2);
  closed.steps.emplace_back(CaseStep::Kind::close);
  closed.steps.insert(closed.steps.end(), steps_.begin(), steps_.end());
  const std::vector<CaseStep> opening = CaseStep::opening(edge, Relation(part));
  closed.steps.insert(closed.steps.end(), opening.rbegin(), opening.rend());
  steps_.clear();
}

template <class Label>
std::vector<CaseStep> CaseLog<Label>::finish() {
  QCN_ASSERT(closed_.empty());
  for (const Need& each : take_needs()) steps_.emplace_back(CaseStep::Kind::given, each.edge);
  std::ranges::reverse(steps_);
  return std::exchange(steps_, {});
}

template <class Label>
void CaseLog<Label>::clear() {
  closed_.clear();
  steps_.clear();
  take_needs();
}

template class CaseLog<NarrowRelation>;
template class CaseLog<Relation>;

}  // namespace qcn
