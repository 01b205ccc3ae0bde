#include "library/page/timeline_section.hpp"

#include <fmt/core.h>

#include <algorithm>
#include <map>

#include "library/page/markup.hpp"
#include "library/page/pair_data.hpp"
#include "library/page/timeline_layout.hpp"
#include "library/results/range_text.hpp"

namespace qcn {
namespace {

constexpr std::size_t most_rows = 5000;

class GroupDrawer {
 public:
  GroupDrawer(const Network& network, const TimelineGroup& group, bool has_bars)
      : network_(&network), group_(&group), has_bars_(has_bars) {
    for (std::size_t index = 0; has_bars && index < group.rows.size(); ++index) {
      for (const std::int32_t place : {group.rows[index].extent.start, group.rows[index].extent.end})
        guides_.try_emplace(place, index, index).first->second.second = index;
    }
    std::erase_if(guides_, [](const auto& guide) { return guide.second.first == guide.second.second; });
    // A guide is a piece in each row that it passes, so that it follows the filter.
    constexpr std::size_t most_pieces = 30'000;
    if (guides_.size() * group.rows.size() > most_pieces)
      std::erase_if(guides_, [](const auto& guide) { return guide.second.second - guide.second.first > 4; });
  }

  [[nodiscard]] std::string row(std::size_t index, const std::string& note) const {
    const TimelineGroup::Row& shown = group_->rows[index];
    return fmt::format(
        R"(<div class="row" role="option" aria-selected="false" tabindex="-1" data-variable="{}"><span class="name">{}</span>{}<span class="answer">{}</span></div>)"
        "\n",
        shown.variable, markup_text(network_->variable_name(shown.variable)), has_bars_ ? track(index) : "",
        note);
  }

  // Every date has its tick, and as many have a label as fit.
  [[nodiscard]] std::string axis() const {
    constexpr double label_distance = 2.6;
    constexpr std::size_t most_ticks = 1000;
    if (group_->ticks.empty()) return "";
    std::string html = R"(<div class="axis"><span class="name"></span><span class="track">)";
    double labelled = -label_distance;
    for (const auto& [place, moment] : group_->ticks) {
      const bool has_label = percent(place) - labelled >= label_distance;
      if (has_label) labelled = percent(place);
      if (has_label || group_->ticks.size() <= most_ticks)
        html += fmt::format(R"(<span class="tick" style="left:{:.2f}%" title="{}">{}</span>)", percent(place),
                            brief_moment(moment), has_label ? "<b>" + brief_moment(moment) + "</b>" : "");
    }
    return html + "</span></div>\n";
  }

 private:
  [[nodiscard]] double percent(std::int32_t place) const { return 100.0 * (place + 1) / (group_->last + 2); }
  [[nodiscard]] std::string piece(std::string_view style, Extent extent) const {
    return fmt::format(R"(<span class="{}" style="left:{:.2f}%;width:{:.2f}%"></span>)", style,
                       percent(extent.start), percent(extent.end) - percent(extent.start));
  }

  [[nodiscard]] std::string track(std::size_t index) const {
    const TimelineGroup::Row& shown = group_->rows[index];
    std::string html = R"(<span class="track">)";
    for (const auto& [place, rows] : guides_) {
      if (rows.first <= index && index <= rows.second) html += piece("guide", {place, place});
    }
    const bool is_instant = shown.extent.start == shown.extent.end;
    if (shown.room[0].start < shown.room[0].end)
      html += piece(is_instant ? "room" : "room of-start", shown.room[0]);
    if (shown.room[1].start < shown.room[1].end && !is_instant) html += piece("room of-end", shown.room[1]);
    return html + piece(is_instant ? "bar instant" : "bar", shown.extent) + "</span>";
  }

  const Network* network_;
  const TimelineGroup* group_;
  bool has_bars_;
  std::map<std::int32_t, std::pair<std::size_t, std::size_t>>
      guides_;  // by place: the first and the last row with an end there
};

std::string hints(bool has_bars, bool has_pairs, std::size_t row_count) {
  std::string html = "<p class=\"hint\">";
  if (has_bars)
    html += "This is one order that fits, and it is not to scale. Dotted guides join ends that meet in it. ";
  if (has_bars && has_pairs)
    html +=
        "The thin line above a bar shows how far its start can move, and the one below how far its end can. ";
  if (row_count > most_rows) html += fmt::format("Only the first {} of {} are shown. ", most_rows, row_count);
  html += has_pairs
              ? "Pick a row, by mouse or with the arrow keys, to read how the others stand to it."
              : "What may hold between two of them was not worked out here: ask <code>qcn query</code>.";
  return html +
         "</p>\n"
         R"(<div class="tools"><input type="search" placeholder="Filter by name" aria-label="Filter by name"><span role="status"></span></div>)"
         "\n";
}

std::string heading_of(const TimelineGroup& group) {
  if (!group.ticks.empty()) return "Tied to the calendar";
  return group.rows.size() == 1 ? "Related to nothing"
                                : fmt::format("{} that are related only to each other", group.rows.size());
}

}  // namespace

std::string timeline_section(const Network& network, const Solution& solution, const CloseResult* minimal,
                             const std::vector<Range>& ranges) {
  std::optional<LabelMatrix> possible;
  if (minimal != nullptr) possible.emplace(minimal->network);
  const std::vector<TimelineGroup> groups = lay_out(network, solution, possible ? &*possible : nullptr);
  std::vector<std::string> notes(network.variable_count());
  for (const Range& range : ranges)
    notes[range.variable] = range_as_text(range, network.kind(range.variable));
  std::string rows;
  std::size_t count = 0;
  bool was_alone = false;
  for (const TimelineGroup& group : groups) {
    const bool is_alone = group.rows.size() == 1 && group.ticks.empty();
    const GroupDrawer drawer(network, group, !solution.timeline.empty() && !is_alone);
    if (groups.size() > 1 && count < most_rows && !std::exchange(was_alone, is_alone))
      rows += "<h3>" + heading_of(group) + "</h3>\n";
    for (std::size_t index = 0; index < group.rows.size(); ++index) {
      if (++count <= most_rows)
        rows += drawer.row(index, group.ticks.empty() ? "" : notes[group.rows[index].variable]);
    }
    rows += drawer.axis();
    if (!group.ticks.empty()) rows = "<div class=\"dated\">\n" + rows + "</div>\n";
  }
  return "<div class=\"timeline\">\n" + hints(!solution.timeline.empty(), minimal != nullptr, count) +
         "<div role=\"listbox\" aria-label=\"Variables\">\n" + rows + "</div>\n" +
         (minimal != nullptr ? pair_data(*minimal) : "") + "</div>\n";
}

}  // namespace qcn
