#include "operations/when/when.hpp"

#include <algorithm>
#include <optional>
#include <vector>

#include "base/errors/error.hpp"
#include "base/text/amount_words.hpp"
#include "model/network/answering.hpp"
#include "operations/solve/solve.hpp"
#include "operations/when/measures.hpp"
#include "solving/order/convex_closure.hpp"
#include "solving/order/earliest_slots.hpp"
#include "solving/order/pointisable.hpp"
#include "solving/search/decide.hpp"

namespace qcn {
namespace {

using order::Point;
using order::Slot;

// Nothing but the dates ties a solution to the calendar, so each bound is at an endpoint of a date or just
// beside one. The comparisons that the labels imply give bounds, which are tight if the network is
// pointisable. Otherwise each bound is moved in until a solution reaches it.
class RangeFinder {
 public:
  RangeFinder(const NetworkData& network, const Stop& stop)
      : network_(&network), stop_(&stop), problem_(network, stop) {
    for (const Variable date : network.variables.dates()) {
      anchors_.emplace_back(network.variables.date(date).start, 2 * problem_.vertex(date));
      anchors_.emplace_back(network.variables.date(date).end, 2 * problem_.vertex(date) + 1);
    }
    std::ranges::sort(anchors_);

    anchors_.erase(std::ranges::unique(anchors_, {}, &Anchor::first).begin(), anchors_.end());
    std::array<std::vector<Slot>, 2> slots = slots_in(problem_.pairs());
    for (std::size_t index = 0; index < slots.size(); ++index) {
      sides_[index].reached.assign(slots[index].size(), static_cast<Slot>(2 * anchors_.size()));
      sides_[index].bounds = std::move(slots[index]);
    }
  }

  void tighten(const std::vector<Variable>& asked) {
    if (anchors_.empty() || order::is_pointisable(problem_.calculus(), problem_.pairs().labels)) return;
    for (const Variable variable : asked) {
      if (!has_vertex(variable) || network_->variables.is_date(variable)) continue;
      for (const unsigned end : {0U, network_->variables.is_instant(variable) ? 0U : 1U}) {
        for (const bool is_latest : {false, true}) tighten(2 * problem_.vertex(variable) + end, is_latest);
      }
    }
  }

  // Then only the dates can bound a length, and they bound each end by itself.
  [[nodiscard]] bool ranges_settle_lengths() const {
    return anchors_.empty() || order::has_convex_labels(problem_);
  }

  [[nodiscard]] Range range_of(Variable variable) const {
    if (!has_vertex(variable)) return {variable};
    const Point start = 2 * problem_.vertex(variable);
    const Point end = start + (network_->variables.is_instant(variable) ? 0 : 1);
    return {variable,
            {bound_of(start, false), bound_of(start, true)},
            {bound_of(end, false), bound_of(end, true)}};
  }

 private:
  using Anchor = std::pair<Moment, Point>;
  // The earliest or the latest slot of each point. For the latest, slots are counted from the other end of
  // time, so both sides look for the least.
  struct Side {
    std::vector<Slot> bounds;
    std::vector<Slot> reached;  // by some solution
  };

  [[nodiscard]] Side& side(bool is_latest) { return sides_[is_latest ? 1 : 0]; }
  [[nodiscard]] bool has_vertex(Variable variable) const {
    return std::ranges::binary_search(problem_.variables(), variable);
  }
  [[nodiscard]] const Anchor& anchor(std::size_t index, bool is_latest) const {
    return anchors_[is_latest ? anchors_.size() - 1 - index : index];
  }

  [[nodiscard]] std::optional<Bound> bound_of(Point point, bool is_latest) const {
    const Slot slot = sides_[is_latest ? 1 : 0].bounds[point];
    if (slot == 0) return std::nullopt;
    const Moment moment = anchor((slot - 1) / 2, is_latest).first;
    // The open side of a date bounds nothing.
    return std::abs(moment) == end_of_calendar ? std::nullopt : std::optional(Bound{moment, slot % 2 == 0});
  }

  // The bound itself is tried first, since it is mostly right.
  void tighten(Point point, bool is_latest) {
    Slot& bound = side(is_latest).bounds[point];
    const Slot& reached = side(is_latest).reached[point];
    for (Slot tried = bound; bound < reached; tried = (bound + reached) / 2) {
      const Order beyond = is_latest ? Order::greater : Order::less;
      if (!can_compare(point, tried % 2 == 0 ? beyond : beyond | Order::equal,
                       anchor(tried / 2, is_latest).second))
        bound = tried + 1;
    }
  }

  bool can_compare(Point point, Order order, Point other) {
    LabelledGraph pairs = problem_.pairs();
    const Edge edge = upwards({point / 2, other / 2});
    NarrowRelation label = pairs.calculus->derived<Endpoints>().satisfying({point % 2, other % 2, order});
    if (edge.from != point / 2) label = pairs.calculus->converse(label);
    const auto index =
        static_cast<std::size_t>(std::ranges::find(pairs.graph.edges, edge) - pairs.graph.edges.begin());
    if (index == pairs.graph.edges.size()) {
      pairs.graph.edges.push_back(edge);
      pairs.labels.push_back(pairs.calculus->universal());
    }
    label &= pairs.labels.get<NarrowRelation>(index);
    if (label.empty()) return false;
    pairs.labels.set(index, Relation(label));
    const Problem narrowed(std::move(pairs));
    const SolveOptions options;
    Effort uncounted;
    const Decision decision = decide(narrowed, {.options = &options, .wants_model = true}, *stop_, uncounted);
    if (decision.is_satisfiable) note_solution(narrowed, decision.model.timeline);
    return decision.is_satisfiable;
  }

  // Only the labels that are not pointisable are fixed to the solution's relations. That leaves most
  // endpoints some room, and so shows many more slots to be reachable than the solution's own.
  void note_solution(const Problem& narrowed, const std::vector<Extent>& timeline) {
    verify_timeline(narrowed.pairs(), timeline);
    LabelledGraph scenario = problem_.pairs();
    const std::vector<BaseRelation> bases = bases_in(timeline, scenario);
    for (std::size_t edge = 0; edge < bases.size(); ++edge) {
      const RelationList label = scenario.labels.gather(std::array{static_cast<std::uint32_t>(edge)});
      if (!order::is_pointisable(*scenario.calculus, label))
        scenario.labels.set(edge, Relation::only(bases[edge]));
    }
    const std::array<std::vector<Slot>, 2> slots = slots_in(scenario);
    for (std::size_t index = 0; index < slots.size(); ++index)
      std::ranges::transform(slots[index], sides_[index].reached, sides_[index].reached.begin(),
                             [](Slot a, Slot b) { return std::min(a, b); });
  }

  [[nodiscard]] std::array<std::vector<Slot>, 2> slots_in(const LabelledGraph& pairs) const {
    PointConstraints constraints = order::comparisons_of(pairs, *stop_);
    std::array<std::vector<Slot>, 2> slots;
    for (const bool is_latest : {false, true}) {
      // Other endpoints at the same moment are tied to its anchor by the calendar's chain.
      std::vector<Slot> fixed(constraints.point_count);
      for (Slot index = 0; index < anchors_.size(); ++index)
        fixed[anchor(index, is_latest).second] = 2 * index + 1;
      slots[is_latest ? 1 : 0] = order::earliest_slots(constraints, fixed, *stop_);
      for (Precedence& each : constraints.precedences) std::swap(each.earlier, each.later);
    }
    return slots;
  }

  const NetworkData* network_;
  const Stop* stop_;
  Problem problem_;
  std::vector<Anchor> anchors_;  // one endpoint for each moment, in order
  std::array<Side, 2> sides_;
};

// A bound within a second gives way to the whole second that holds it.
Window window_of(const AmountRange& range) {
  const auto whole = [](const std::optional<AmountBound>& bound, Moment up) {
    if (!bound) return std::optional<Bound>();
    const auto [moment, fraction] = bound->amount.count;
    return std::optional(fraction == 0 ? Bound{moment, bound->is_strict} : Bound{moment + up, true});
  };
  return {whole(range.least, 0), whole(range.most, 1)};
}

// The bounds on a length that follow from those on its two ends.
AmountRange length_within(const Range& range, const Variables& variables) {
  const Amount zero{.has_unit = variables.has_dates()};
  if (variables.is_instant(range.variable)) return {{{zero}}, {{zero}}};
  const auto between = [](const std::optional<Bound>& start, const std::optional<Bound>& end) {
    return start && end && start->moment < end->moment
               ? std::optional(AmountBound{{{end->moment - start->moment}, {}, true},
                                           start->is_strict || end->is_strict})
               : std::nullopt;
  };
  return {between(range.start.latest, range.end.earliest).value_or(AmountBound{zero, true}),
          between(range.start.earliest, range.end.latest)};
}

void range_by_differences(const NetworkData& network, const std::vector<Variable>& asked, const Stop& stop,
                          WhenResult& result) {
  answering(result, [&] {
    result.verdict = unless_stopped(solve(network, {}, stop)).verdict;
    if (result.verdict == Verdict::consistent) find_measures(network, asked, false, stop, result);
    result.proven = true;
  });
  for (std::size_t index = 0; index < result.measures.size(); ++index) {
    const Measures& own = result.measures[index];
    result.ranges.push_back(result.from ? Range{asked[index]}
                                        : Range{asked[index], window_of(own.start), window_of(own.end)});
  }
}

void range_by_order(const NetworkData& network, const std::vector<Variable>& asked, bool wants_measures,
                    const Stop& stop, WhenResult& result) {
  std::optional<RangeFinder> finder;
  answering(result, [&] {
    result.verdict = unless_stopped(solve(network, {}, stop)).verdict;
    if (result.verdict == Verdict::consistent) finder.emplace(network, stop).tighten(asked);
    if (finder && wants_measures && !finder->ranges_settle_lengths())
      find_measures(network, asked, true, stop, result);
    result.proven = true;
  });
  for (std::size_t index = 0; finder && index < asked.size(); ++index) {
    const Range& range = result.ranges.emplace_back(finder->range_of(asked[index]));
    if (!wants_measures) continue;
    if (index == result.measures.size())
      result.measures.push_back({.length = length_within(range, network.variables)});
    result.measures[index].start = amounts_of(range.start);
    result.measures[index].end = amounts_of(range.end);
  }
}

}  // namespace

WhenResult find_ranges(const NetworkData& network, const std::vector<Variable>& asked,
                       const WhenOptions& options, const Stop& stop) {
  if (network.calculus->domain() != Domain::intervals)
    throw Error("dates are for Allen's algebra, not for " + printable(network.calculus->name()));
  WhenResult result;
  if (options.from) result.from = network.variables.require(*options.from);
  network.has_gaps() || result.from ? range_by_differences(network, asked, stop, result)
                                    : range_by_order(network, asked, options.want_measures, stop, result);
  return result;
}

}  // namespace qcn
