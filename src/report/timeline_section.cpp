#include "report/timeline_section.hpp"

#include <fmt/core.h>

#include <algorithm>
#include <map>
#include <numeric>

#include "report/markup.hpp"
#include "report/pair_data.hpp"

namespace qcn {
namespace {

std::string bar(Extent extent, double last) {
  return fmt::format(
      R"(<span class="track"><span class="bar" style="left:{:.2f}%;width:{:.2f}%" title="{} to {}"></span></span>)",
      100 * extent.start / last, 100 * (extent.end - extent.start) / last, extent.start, extent.end);
}

}  // namespace

std::string timeline_section(const Network& network, const Solution& solution, const CloseResult* minimal) {
  constexpr std::size_t most_rows = 5000;
  const std::vector<Extent>& timeline = solution.timeline;
  std::vector<Variable> rows(network.variable_count());
  std::iota(rows.begin(), rows.end(), 0);
  if (!timeline.empty())
    std::ranges::stable_sort(rows, {},
                             [&](Variable row) { return std::pair(timeline[row].start, timeline[row].end); });
  std::string html = "<p class=\"hint\">";
  if (!timeline.empty()) html += "This is one order that fits; the lengths mean nothing. ";
  if (rows.size() > most_rows)
    html += fmt::format("Only the first {} of {} are shown. ", most_rows, rows.size());
  rows.resize(std::min(rows.size(), most_rows));
  html +=
      minimal != nullptr
          ? "Pick a row, by mouse or with the arrow keys, to see what must and what may hold with the others."
          : "What may hold between two of them was not worked out here: ask <code>qcn query</code>.";
  html +=
      "</p>\n<p id=\"picked\" role=\"status\"></p>\n<div id=\"rows\" role=\"listbox\" "
      "aria-label=\"Variables\">\n";
  double last = 1;
  for (const Variable row : rows) last = timeline.empty() ? 1 : std::max<double>(last, timeline[row].end);
  for (const Variable row : rows) {
    html += fmt::format(
        R"(<div class="row" role="option" aria-selected="false" tabindex="{}" data-variable="{}"><span class="name">{}</span>{}<span class="answer"></span></div>)",
        row == rows.front() ? 0 : -1, row, markup_text(network.variable_name(row)),
        timeline.empty() ? "" : bar(timeline[row], last));
    html += '\n';
  }
  return html + "</div>\n" + (minimal != nullptr ? pair_data(*minimal) : "");
}

}  // namespace qcn
