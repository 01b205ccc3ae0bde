#include "library/page/natural_bars.hpp"

#include <algorithm>
#include <cmath>
#include <map>
#include <string>

#include "library/results/endpoint_orders.hpp"

namespace qcn {
namespace {

// Knows where each variable lies, and whether it may lie elsewhere.
class BarMover {
 public:
  BarMover(const Network& network, const std::vector<TimedRow>& rows)
      : orders_(network), bars_(network.variable_count()), links_of_(bars_.size()), has_gap_(bars_.size()) {
    for (Variable variable = 0; variable < bars_.size(); ++variable) {
      if (network.kind(variable) == TimeKind::date)
        bars_[variable] = {static_cast<double>(network.date(variable).start),
                           static_cast<double>(network.date(variable).end)};
    }
    for (const TimedRow& row : rows) bars_[row.variable] = row.bar;
    const Calculus calculus = network.calculus();
    std::map<std::string, BaseRelation> bases;
    for (BaseRelation base = 0; base < calculus.size(); ++base) bases[calculus.relation_name(base)] = base;
    for (std::uint64_t id = 1; id <= network.constraint_count(); ++id) {
      const Constraint each = network.constraint(ConstraintId{id});
      Link link{network.variable(each.from), network.variable(each.to)};
      for (const std::string& name : each.relations) link.allowed |= 1U << bases.at(name);
      for (const Variable variable : {link.from, link.to}) {
        links_of_[variable].push_back(link);
        if (network.gap(ConstraintId{id})) has_gap_[variable] = true;
      }
    }
  }

  // Amounts are exact and these times are not, so a variable with one stays where it is.
  bool try_move(TimedRow& row, Period bar) {
    bars_[row.variable] = bar;
    const bool fits =
        !has_gap_[row.variable] &&
        std::ranges::all_of(links_of_[row.variable], [&](const Link& link) { return holds(link); });
    bars_[row.variable] = row.bar = fits ? bar : row.bar;
    return fits;
  }

 private:
  struct Link {
    Variable from;
    Variable to;
    unsigned allowed = 0;  // a bit for each base relation
  };

  [[nodiscard]] bool holds(const Link& link) const {
    const Period a = bars_[link.from];
    const Period b = bars_[link.to];
    const EndpointOrders::Signs signs = EndpointOrders::signs_between(a.from, a.to, b.from, b.to);
    for (BaseRelation base = 0; link.allowed >> base != 0; ++base) {
      if ((link.allowed >> base & 1U) != 0 && orders_.of(orders_.kinds_of(link.from, link.to), base) == signs)
        return true;
    }
    return false;
  }

  EndpointOrders orders_;
  std::vector<Period> bars_;
  std::vector<std::vector<Link>> links_of_;
  std::vector<bool> has_gap_;
};

// From the first to the last of the bounds that the rows have.
Period bounded_hull(const std::vector<TimedRow>& rows) {
  Period hull{no_bound, -no_bound};
  for (const TimedRow& row : rows) {
    for (const Period room : row.rooms.value_or(std::array{row.bar, row.bar})) {
      for (const double time : {room.from, room.to}) {
        if (std::abs(time) != no_bound) hull = {std::min(hull.from, time), std::max(hull.to, time)};
      }
    }
  }
  return hull;
}

// A room that is open on one side is taken to be a sixth of the hull long. It hardly leaves the hull, or what
// is still going on would be drawn far into the future.
double time_within(Period room, double share, Period hull, double otherwise) {
  if (room.from == -no_bound && room.to == no_bound) return otherwise;
  const double length = std::max<double>(hull.to - hull.from, 86'400);
  const auto reach = [&](double to_the_edge) { return std::min(length / 6, to_the_edge + length / 100); };
  return std::lerp(room.from == -no_bound ? room.to - reach(room.to - hull.from) : room.from,
                   room.to == no_bound ? room.from + reach(hull.to - room.from) : room.to, share);
}

}  // namespace

void place_bars_naturally(const Network& network, std::vector<TimedRow>& rows) {
  const Period hull = bounded_hull(rows);
  BarMover mover(network, rows);
  for (TimedRow& row : rows) {
    if (!row.rooms) continue;
    auto [start_room, end_room] = *row.rooms;
    // An open end counts from beyond the other end's room, so that the bar has some length.
    if (end_room.to == no_bound && start_room.to != no_bound)
      end_room.from = std::max(end_room.from, start_room.to);
    if (start_room.from == -no_bound && end_room.from != -no_bound)
      start_room.to = std::min(start_room.to, end_room.from);
    const auto start_at = [&, room = start_room](double share) {
      return time_within(room, share, hull, row.bar.from);
    };
    const auto end_at = [&, room = end_room](double share) {
      return time_within(room, share, hull, row.bar.to);
    };
    if (network.kind(row.variable) == TimeKind::instant) {
      mover.try_move(row, {start_at(0.5), start_at(0.5)});
      continue;
    }
    const double margin = start_at(0.5) < end_at(0.5) ? 0.5 : 1.0 / 3;
    const Period best{start_at(margin), end_at(1 - margin)};
    for (const Period bar :
         {best, {row.bar.from, best.to}, {best.from, row.bar.to}, {row.bar.from, end_at(margin)}}) {
      if (bar.from < bar.to && mover.try_move(row, bar)) break;
    }
  }
}

}  // namespace qcn
