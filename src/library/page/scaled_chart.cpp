#include "library/page/scaled_chart.hpp"

#include <algorithm>
#include <cmath>
#include <map>
#include <utility>

#include "base/text/amount_words.hpp"
#include "base/text/exact.hpp"
#include "library/page/natural_bars.hpp"
#include "library/results/range_text.hpp"

namespace qcn {
namespace {

// A solution without amounts is only an order. Its places are spread evenly between those of the dates, which
// makes a solution too. Places beyond the first or the last date stay near it.
double time_among_dates(std::int32_t place, const TimelineGroup& group) {
  const auto time_of = [](const auto& tick) { return static_cast<double>(tick.second); };
  const auto& ticks = group.ticks;
  const auto next = std::ranges::upper_bound(ticks, place, {}, [](const auto& tick) { return tick.first; });
  if (next != ticks.begin() && next != ticks.end()) {
    const auto previous = next - 1;
    return std::lerp(time_of(*previous), time_of(*next),
                     static_cast<double>(place - previous->first) / (next->first - previous->first));
  }
  constexpr double one_day = 86'400;
  const auto& nearest = next == ticks.begin() ? ticks.front() : ticks.back();
  const std::int32_t beyond = std::max(ticks.front().first, group.last - ticks.back().first);
  const double span = std::max(time_of(ticks.back()) - time_of(ticks.front()), one_day);
  return time_of(nearest) + (place - nearest.first) * span / std::max(12, 3 * beyond);
}

Period period_of(const AmountRange& range) {
  return {range.least ? approximately(in_seconds(range.least->amount)) : -no_bound,
          range.most ? approximately(in_seconds(range.most->amount)) : no_bound};
}

std::vector<TimedRow> timed_rows(const Network& network, const SolutionFindings& found,
                                 const TimelineGroup& group) {
  const WhenResult& bounds = found.bounds;
  std::map<Variable, std::array<Period, 2>> rooms;
  // Bounds in the calendar say nothing about an axis with no dates.
  for (std::size_t index = 0; index < bounds.ranges.size() && (bounds.from || !group.ticks.empty());
       ++index) {
    const Measures measures = measures_at(bounds, index);
    rooms[bounds.ranges[index].variable] = {period_of(measures.start), period_of(measures.end)};
  }
  std::vector<TimedRow> rows;
  for (const TimelineGroup::Row& each : group.rows) {
    TimedRow& row = rows.emplace_back(
        TimedRow{each.variable, found.times.empty() ? Period{time_among_dates(each.extent.start, group),
                                                             time_among_dates(each.extent.end, group)}
                                                    : found.times[each.variable]});
    if (const auto known = rooms.find(each.variable); known != rooms.end()) row.rooms = known->second;
  }
  if (!group.ticks.empty()) place_bars_naturally(network, rows);
  std::ranges::stable_sort(rows, {}, [](const TimedRow& row) { return std::pair(row.bar.from, row.bar.to); });
  const double origin = group.ticks.empty() ? rows.front().bar.from : 0;
  for (TimedRow& row : rows) row.bar = {row.bar.from - origin, row.bar.to - origin};
  return rows;
}

// The bar, and its rooms as far as they have bounds.
Period drawn_period(const TimedRow& row) {
  Period period = row.bar;
  for (const Period room : row.rooms.value_or(std::array{row.bar, row.bar})) {
    if (room.from > -no_bound) period.from = std::min(period.from, room.from);
    if (room.to < no_bound) period.to = std::max(period.to, room.to);
  }
  return period;
}

// Gives nothing for a room too small to see.
std::optional<TimelineChart::Room> room_on(const TimeAxis& axis, Period room, double at) {
  constexpr double stub = 0.025;
  constexpr double smallest = 0.004;
  const bool is_open_before = room.from == -no_bound;
  const bool is_open_after = room.to == no_bound;
  const TimelineChart::Room drawn{is_open_before ? at - stub : axis.share_of(room.from),
                                  is_open_after ? at + stub : axis.share_of(room.to), is_open_before,
                                  is_open_after};
  return drawn.to - drawn.from < smallest ? std::nullopt : std::optional(drawn);
}

}  // namespace

TimelineChart chart_to_scale(const Network& network, const SolutionFindings& found,
                             const TimelineGroup& group) {
  const std::vector<TimedRow> rows = timed_rows(network, found, group);
  std::vector<Period> drawn;
  for (const TimedRow& row : rows) drawn.push_back(drawn_period(row));
  const TimeAxis axis(std::move(drawn));

  TimelineChart chart{TimelineChart::Kind::to_scale};
  for (const TimedRow& each : rows) {
    TimelineChart::Row& row = chart.rows.emplace_back(
        TimelineChart::Row{each.variable, axis.share_of(each.bar.from), axis.share_of(each.bar.to),
                           network.kind(each.variable) == TimeKind::instant});
    if (!each.rooms) continue;
    row.is_loose = std::ranges::all_of(
        *each.rooms, [](Period room) { return room.from == -no_bound && room.to == no_bound; });
    if (!row.is_loose) row.rooms[0] = room_on(axis, each.rooms->front(), row.start);
    if (!row.is_loose && !row.is_instant) row.rooms[1] = room_on(axis, each.rooms->back(), row.end);
  }
  chart.breaks = axis.breaks();
  Graduation graduation = axis.graduation(!group.ticks.empty()  ? Scale::calendar
                                          : network.has_units() ? Scale::seconds
                                                                : Scale::bare);
  chart.ticks = std::move(graduation.ticks);
  chart.unit = std::move(graduation.unit);
  return chart;
}

}  // namespace qcn
