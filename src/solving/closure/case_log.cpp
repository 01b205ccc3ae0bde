#include "solving/closure/case_log.hpp"

#include <algorithm>

#include "base/errors/assert.hpp"

namespace qcn {

using certificate::CaseStep;

// The base relations on one side of a composition that, with some on the other side, give some of a label.
struct CaseLog::Supports {
  explicit Supports(const CalculusData& calculus)
      : second(calculus.size(),
               [&](BaseRelation a, BaseRelation c) {
                 return those(calculus, [&](BaseRelation b) { return calculus.composition_holds(a, b, c); });
               }),
        first(calculus.size(), [&](BaseRelation b, BaseRelation c) {
          return those(calculus, [&](BaseRelation a) { return calculus.composition_holds(a, b, c); });
        }) {}

  template <class Holds>
  static Label those(const CalculusData& calculus, Holds holds) {
    Label found;
    for (BaseRelation base = 0; base < calculus.size(); ++base) {
      if (holds(base)) found.insert(base);
    }
    return found;
  }

  LabelProduct second;
  LabelProduct first;
};

CaseLog::CaseLog(const CalculusData& calculus, Vertex vertex_count, bool keeps_steps)
    : universal_(calculus.universal()),
      facts_(calculus.derived<NarrowLabelFacts>().data()),
      supports_(&calculus.derived<Supports>()),
      keeps_steps_(keeps_steps),
      needs_(vertex_count) {}

void CaseLog::set_needs(Edge edge, Label removed) {
  const auto [low, high] = upwards(edge);
  needs_[low].set_or_erase(high, edge.from == low ? removed : converse(removed));
}

void CaseLog::need(Edge edge, Label removed) {
  const Label before = needs_on(edge);
  if (removed.within(before)) return;
  if (before.empty()) needy_.push_back(upwards(edge));
  set_needs(edge, before | removed);
}

// The two labels need not be as tight as they were, only so tight that their composition has none of
// `removed`.
void CaseLog::justify(Edge edge, Label removed, Vertex via, Label first) {
  if (keeps_steps_) steps_.emplace_back(CaseStep::Kind::narrow, edge, via);
  need({via, edge.to}, supports_->second(first, removed));
  const Label unwanted = supports_->first(universal_ - needs_on({via, edge.to}), removed);
  QCN_ASSERT(!unwanted.intersects(first));
  need({edge.from, via}, unwanted);
}

void CaseLog::fail_elsewhere() {
  needs_all_cases_ = true;
  if (keeps_steps_) steps_.emplace_back(CaseStep::Kind::cut);
}

void CaseLog::pass_closed_case(Edge edge, Label removed) {
  if (needs_all_cases_ || rests_on(edge, removed)) {
    set_needs(edge, needs_on(edge) - removed);
    steps_.insert(steps_.end(), closed_.back().steps.begin(), closed_.back().steps.end());
    for (const Need& each : closed_.back().needs) need(each.edge, each.removed);
  }
  closed_.pop_back();
}

std::vector<CaseLog::Need> CaseLog::take_needs() {
  std::vector<Need> taken;
  for (const Edge edge : needy_) {
    if (const Label removed = needs_on(edge); !removed.empty()) taken.push_back({edge, removed});
    set_needs(edge, {});
  }
  needy_.clear();
  needs_all_cases_ = false;
  return taken;
}

void CaseLog::close_case(Edge edge, Label part) {
  set_needs(edge, needs_on(edge) & part);
  ClosedCase& closed = closed_.emplace_back(ClosedCase{{}, take_needs()});
  if (!keeps_steps_) return;
  closed.steps.reserve(steps_.size() + 2);
  closed.steps.emplace_back(CaseStep::Kind::close);
  closed.steps.insert(closed.steps.end(), steps_.begin(), steps_.end());
  closed.steps.emplace_back(CaseStep::Kind::open, edge, part.word());
  steps_.clear();
}

std::vector<CaseStep> CaseLog::finish() {
  QCN_ASSERT(closed_.empty());
  for (const Need& each : take_needs()) steps_.emplace_back(CaseStep::Kind::given, each.edge);
  std::ranges::reverse(steps_);
  return std::exchange(steps_, {});
}

}  // namespace qcn
