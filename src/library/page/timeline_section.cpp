#include "library/page/timeline_section.hpp"

#include <fmt/format.h>

#include "library/page/chart.hpp"
#include "library/page/markup.hpp"
#include "library/page/pair_data.hpp"
#include "library/results/range_text.hpp"

namespace qcn {
namespace {

std::string track_piece(const std::string& style, double from, double to) {
  return fmt::format(R"(<span class="{}" style="left:{:.2f}%;width:{:.2f}%"></span>)", style, 100 * from,
                     100 * (to - from));
}

std::string break_pieces(const TimelineChart& chart) {
  std::string html;
  for (const double at : chart.breaks)
    html += track_piece("break", at - TimeAxis::break_width / 4, at + TimeAxis::break_width / 4);
  return html;
}

// A guide or a break is a piece in each row that it passes, so that it follows the filter.
std::string track_html(const TimelineChart& chart, std::size_t index) {
  const TimelineChart::Row& row = chart.rows[index];
  std::string html = R"(<span class="track">)" + break_pieces(chart);
  for (const TimelineChart::Guide& guide : chart.guides) {
    if (guide.first_row <= index && index <= guide.last_row) html += track_piece("guide", guide.at, guide.at);
  }
  for (std::size_t side = 0; side < 2; ++side) {
    if (const std::optional<TimelineChart::Room>& room = row.rooms[side])
      html += track_piece(
          fmt::format("room{}{}{}",
                      row.is_instant ? ""
                      : side == 0    ? " of-start"
                                     : " of-end",
                      room->is_open_before ? " open-before" : "", room->is_open_after ? " open-after" : ""),
          room->from, room->to);
  }
  return html +
         track_piece(fmt::format("bar{}{}", row.is_instant ? " instant" : "", row.is_loose ? " loose" : ""),
                     row.start, row.end) +
         "</span>";
}

std::string row_html(const Network& network, const TimelineChart& chart, std::size_t index,
                     const std::string& note) {
  const TimelineChart::Row& row = chart.rows[index];
  return fmt::format(
      R"(<div class="row" role="option" aria-selected="false" tabindex="-1" data-variable="{}"><span class="name">{}</span>{}<span class="answer">{}</span></div>)"
      "\n",
      row.variable, markup_text(network.variable_name(row.variable)),
      chart.kind == TimelineChart::Kind::names_only ? "" : track_html(chart, index), markup_text(note));
}

std::string axis_html(const TimelineChart& chart) {
  std::string html = fmt::format(R"(<div class="axis{}"><span class="name">{}</span><span class="track">{})",
                                 chart.kind == TimelineChart::Kind::to_scale ? " to-scale" : "", chart.unit,
                                 break_pieces(chart));
  for (const Tick& tick : chart.ticks)
    html += fmt::format(R"(<span class="tick" style="left:{:.2f}%"><b>{}{}{}</b></span>)", 100 * tick.at,
                        tick.label, tick.below.empty() ? "" : "<br>", tick.below);
  return html + "</span></div>\n";
}

std::string hints(std::vector<std::string> sentences, bool has_pairs, std::size_t row_count) {
  if (row_count > most_drawn_rows)
    sentences.push_back(fmt::format("Only the first {} of {} are shown.", most_drawn_rows, row_count));
  sentences.emplace_back(
      has_pairs ? "Pick a row, by mouse or with the arrow keys, to read how the others stand to it."
                : "What may hold between two of them was not worked out here: ask <code>qcn query</code>.");
  return "<p class=\"hint\">" + joined(sentences, " ") +
         "</p>\n"
         R"(<div class="tools"><input type="search" placeholder="Filter by name" aria-label="Filter by name"><span role="status"></span></div>)"
         "\n";
}

}  // namespace

std::string timeline_section(const Network& network, const SolutionFindings& found, bool order_only) {
  const std::vector<TimelineChart> charts = charts_of(network, found, order_only);
  std::vector<std::string> notes(network.variable_count());
  for (std::size_t index = 0; index < found.bounds.ranges.size(); ++index)
    notes[found.bounds.ranges[index].variable] = range_as_text(network, found.bounds, index);
  std::string html;
  std::size_t count = 0;
  for (const TimelineChart& chart : charts) {
    std::string rows =
        chart.heading.empty() || count >= most_drawn_rows ? "" : "<h3>" + chart.heading + "</h3>\n";
    const bool has_notes = chart.is_dated || network.has_gaps();
    for (std::size_t index = 0; index < chart.rows.size(); ++index) {
      if (++count <= most_drawn_rows)
        rows += row_html(network, chart, index, has_notes ? notes[chart.rows[index].variable] : "");
    }
    // The axis sticks to the foot of the window, but only while its own rows are in sight.
    html += chart.ticks.empty() ? rows : "<div class=\"dated\">\n" + rows + axis_html(chart) + "</div>\n";
  }
  if (found.bounds.from && !found.bounds.ranges.empty())
    html.insert(0, "<p class=\"hint\">Bounds count from the start of " +
                       markup_text(network.variable_name(*found.bounds.from)) + ".</p>\n");
  return "<div class=\"timeline\">\n" + hints(legend_of(charts), found.minimal.has_value(), count) +
         "<div role=\"listbox\" aria-label=\"Variables\">\n" + html + "</div>\n" +
         (found.minimal ? pair_data(*found.minimal) : "") + "</div>\n";
}

}  // namespace qcn
