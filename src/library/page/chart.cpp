#include "library/page/chart.hpp"

#include <fmt/format.h>

#include <algorithm>
#include <map>
#include <utility>

#include "library/page/scaled_chart.hpp"
#include "library/page/timeline_layout.hpp"
#include "library/results/range_text.hpp"

namespace qcn {
namespace {

std::vector<TimelineChart::Guide> guides_among(const std::vector<TimelineChart::Row>& rows) {
  std::map<double, TimelineChart::Guide> by_place;
  for (std::size_t index = 0; index < rows.size(); ++index) {
    for (const double at : {rows[index].start, rows[index].end})
      by_place.try_emplace(at, TimelineChart::Guide{at, index, index}).first->second.last_row = index;
  }
  std::vector<TimelineChart::Guide> guides;
  for (const auto& [at, guide] : by_place) {
    if (guide.first_row != guide.last_row) guides.push_back(guide);
  }
  // Too many long guides would hide the bars.
  constexpr std::size_t most_crossings = 2000;
  if (guides.size() * rows.size() > most_crossings)
    std::erase_if(guides,
                  [](const TimelineChart::Guide& guide) { return guide.last_row - guide.first_row > 4; });
  return guides;
}

// Every date has its tick, and as many have a label as fit.
std::vector<Tick> ticks_in_order(const TimelineGroup& group, const auto& share_of) {
  constexpr double label_distance = 0.026;
  constexpr std::size_t most_ticks = 1000;
  std::vector<Tick> ticks;
  double labelled = -label_distance;
  for (const auto& [place, moment] : group.ticks) {
    const bool has_label = share_of(place) - labelled >= label_distance;
    if (has_label) labelled = share_of(place);
    if (has_label || group.ticks.size() <= most_ticks)
      ticks.push_back({share_of(place), has_label ? brief_moment(moment) : ""});
  }
  return ticks;
}

TimelineChart chart_in_order(const TimelineGroup& group, bool has_bars) {
  const auto share_of = [&](std::int32_t place) { return (place + 1.0) / (group.last + 2); };
  TimelineChart chart{has_bars ? TimelineChart::Kind::in_order : TimelineChart::Kind::names_only};
  for (const TimelineGroup::Row& each : group.rows) {
    TimelineChart::Row& row = chart.rows.emplace_back(
        TimelineChart::Row{each.variable, share_of(each.extent.start), share_of(each.extent.end),
                           each.extent.start == each.extent.end});
    for (std::size_t side = 0; side < (row.is_instant ? 1 : 2); ++side) {
      const auto [from, to] = each.room[side];
      if (from < to) row.rooms[side] = {share_of(from), share_of(to), from<0, to> group.last};
    }
  }
  if (has_bars) chart.guides = guides_among(chart.rows);
  chart.ticks = ticks_in_order(group, share_of);
  return chart;
}

void name_the_charts(std::vector<TimelineChart>& charts) {
  bool was_alone = false;
  for (TimelineChart& chart : charts) {
    const bool is_alone = chart.rows.size() == 1 && !chart.is_dated;
    if (std::exchange(was_alone, is_alone) && is_alone) continue;
    chart.heading = chart.is_dated                                ? "Tied to the calendar"
                    : chart.kind == TimelineChart::Kind::to_scale ? "Tied to no date"
                    : is_alone                                    ? "Related to nothing"
                               : fmt::format("{} that are related only to each other", chart.rows.size());
  }
}

}  // namespace

std::vector<TimelineChart> charts_of(const Network& network, const SolutionFindings& found, bool order_only) {
  const bool is_measured = !found.times.empty() && network.has_gaps() && !order_only;
  std::optional<LabelMatrix> possible;
  if (found.minimal) possible.emplace(found.minimal->network);
  std::vector<TimelineChart> charts;
  TimelineGroup undated;  // measured variables share one axis, whether or not they are related
  for (const TimelineGroup& group : lay_out(network, found.solution, possible ? &*possible : nullptr)) {
    const bool is_dated = !group.ticks.empty();
    if (is_measured && !is_dated) {
      undated.rows.insert(undated.rows.end(), group.rows.begin(), group.rows.end());
      continue;
    }
    charts.push_back(
        is_dated && !order_only
            ? chart_to_scale(network, found, group)
            : chart_in_order(group, !found.solution.timeline.empty() && (is_dated || group.rows.size() > 1)));
    charts.back().is_dated = is_dated;
  }
  if (!undated.rows.empty()) charts.push_back(chart_to_scale(network, found, undated));
  if (charts.size() > 1) name_the_charts(charts);
  return charts;
}

std::vector<std::string> legend_of(const std::vector<TimelineChart>& charts) {
  const auto some_chart = [&](const auto& test) { return std::ranges::any_of(charts, test); };
  const auto some_row = [&](const auto& test) {
    return some_chart([&](const TimelineChart& chart) { return std::ranges::any_of(chart.rows, test); });
  };
  const bool is_to_scale =
      some_chart([](const TimelineChart& chart) { return chart.kind == TimelineChart::Kind::to_scale; });
  std::vector<std::string> legend;
  if (is_to_scale) legend.emplace_back("This is one timeline that fits, drawn to scale.");
  if (some_chart([](const TimelineChart& chart) { return chart.kind == TimelineChart::Kind::in_order; }))
    legend.emplace_back(is_to_scale ? "Rows with no axis show only an order."
                                    : "This is one order that fits, and it is not to scale.");
  if (some_chart([](const TimelineChart& chart) { return !chart.breaks.empty(); }))
    legend.emplace_back("A break in the axis leaves out an empty stretch.");
  if (some_chart([](const TimelineChart& chart) { return !chart.guides.empty(); }))
    legend.emplace_back("Dotted guides join ends that meet in it.");
  if (some_row([](const TimelineChart::Row& row) { return row.rooms[0] || row.rooms[1]; }))
    legend.emplace_back(
        "The thin line above a bar shows how far its start can move, and the one below how far its end can.");
  if (some_row([](const TimelineChart::Row& row) {
        return std::ranges::any_of(row.rooms, [](const auto& room) {
          return room && (room->is_open_before || room->is_open_after);
        });
      }))
    legend.emplace_back("An arrow means that there is no bound.");
  if (some_row([](const TimelineChart::Row& row) { return row.is_loose; }))
    legend.emplace_back("A hollow bar could lie at any time.");
  return legend;
}

}  // namespace qcn
