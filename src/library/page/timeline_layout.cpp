#include "library/page/timeline_layout.hpp"

#include <algorithm>
#include <boost/pending/disjoint_sets.hpp>
#include <map>

#include "library/results/endpoint_orders.hpp"

namespace qcn {
namespace {

using Sets = boost::disjoint_sets_with_storage<>;

class Layout {
 public:
  Layout(const Network& network, const Solution& solution)
      : network_(&network),
        timeline_(solution.timeline),
        connected_(network.variable_count()),
        together_(2 * network.variable_count()),
        places_(2 * network.variable_count()) {
    timeline_.resize(network.variable_count());
    for (const ScenarioEntry& entry : solution.scenario) join(entry.from, entry.to);
    std::map<Moment, Variable> date_at;
    std::optional<Variable> first_date;
    for (Variable variable = 0; variable < timeline_.size(); ++variable) {
      join(variable, variable);
      if (network.kind(variable) != TimeKind::date) continue;
      for (const Moment moment : {network.date(variable).start, network.date(variable).end})
        join(variable, date_at.try_emplace(moment, variable).first->second);
      if (!first_date) first_date = variable;
      connected_.union_set(variable, *first_date);
    }
  }

  std::vector<TimelineGroup> groups(const LabelMatrix* possible) {
    std::map<std::size_t, std::vector<Variable>> members;
    for (Variable variable = 0; variable < timeline_.size(); ++variable)
      members[connected_.find_set(variable)].push_back(variable);
    const EndpointOrders orders(*network_);
    std::vector<TimelineGroup> all;
    for (const auto& [root, variables] : members) {
      TimelineGroup& group = all.emplace_back(placed(variables));
      for (TimelineGroup::Row& row : group.rows) find_room(row, variables, group.last, possible, orders);
    }
    std::erase_if(all, [](const TimelineGroup& group) { return group.rows.empty(); });
    std::ranges::stable_sort(all, std::greater(), [](const TimelineGroup& group) {
      return std::pair(!group.ticks.empty(), group.rows.size());
    });
    return all;
  }

 private:
  [[nodiscard]] std::int32_t given_place(std::size_t point) const {
    return point % 2 == 0 ? timeline_[point / 2].start : timeline_[point / 2].end;
  }

  void join(Variable first, Variable second) {
    connected_.union_set(first, second);
    for (std::size_t pair = 0; pair < 4; ++pair) {
      const auto [one, other] =
          std::pair(2 * std::size_t{first} + pair / 2, 2 * std::size_t{second} + pair % 2);
      if (given_place(one) == given_place(other)) together_.union_set(one, other);
    }
  }

  TimelineGroup placed(const std::vector<Variable>& variables) {
    using Key = std::pair<std::int32_t, std::size_t>;
    const auto key_of = [&](std::size_t point) { return Key(given_place(point), together_.find_set(point)); };
    std::map<Key, std::int32_t> place_of;
    for (const std::size_t variable : variables)
      place_of.insert({{key_of(2 * variable), 0}, {key_of(2 * variable + 1), 0}});
    TimelineGroup group{.last = -1};
    for (auto& [key, place] : place_of) place = ++group.last;
    std::map<std::int32_t, Moment> ticks;
    for (const Variable variable : variables) {
      const std::size_t start = 2 * std::size_t{variable};
      const Extent extent{places_[start] = place_of[key_of(start)],
                          places_[start + 1] = place_of[key_of(start + 1)]};
      if (network_->kind(variable) == TimeKind::date) {
        ticks.insert(
            {{extent.start, network_->date(variable).start}, {extent.end, network_->date(variable).end}});
      } else {
        group.rows.push_back({variable, extent});
      }
    }
    std::erase_if(ticks, [](const auto& tick) { return std::abs(tick.second) == end_of_calendar; });
    group.ticks.assign(ticks.begin(), ticks.end());
    std::ranges::stable_sort(group.rows, {}, [](const TimelineGroup::Row& row) {
      return std::pair(row.extent.start, row.extent.end);
    });
    return group;
  }

  void find_room(TimelineGroup::Row& row, const std::vector<Variable>& variables, std::int32_t last,
                 const LabelMatrix* possible, const EndpointOrders& orders) const {
    row.room = {Extent{row.extent.start, row.extent.start}, Extent{row.extent.end, row.extent.end}};
    if (possible == nullptr) return;
    row.room.fill({-1, last + 1});
    for (const Variable other : variables) {
      for (std::size_t pair = 0; other != row.variable && pair < 4; ++pair) {
        const auto may_be = [&](int sign) {
          return std::ranges::any_of(possible->at(row.variable, other), [&](BaseRelation base) {
            return orders.of(orders.kinds_of(row.variable, other), base).value()[pair] == sign;
          });
        };
        // An end that must coincide with another can still move together with it, unless the other is a
        // date's.
        if (!may_be(-1) && !may_be(1) && network_->kind(other) != TimeKind::date) continue;
        Extent& room = row.room[pair / 2];
        const std::int32_t place = places_[2 * std::size_t{other} + pair % 2];
        if (!may_be(-1)) room.start = std::max(room.start, place);
        if (!may_be(1)) room.end = std::min(room.end, place);
      }
    }
  }

  const Network* network_;
  std::vector<Extent> timeline_;
  Sets connected_;                    // of variables
  Sets together_;                     // of endpoints
  std::vector<std::int32_t> places_;  // by endpoint, each within its group
};

}  // namespace

std::vector<TimelineGroup> lay_out(const Network& network, const Solution& solution,
                                   const LabelMatrix* possible) {
  return Layout(network, solution).groups(solution.timeline.empty() ? nullptr : possible);
}

}  // namespace qcn
