#include "report/timeline_section.hpp"

#include <fmt/core.h>

#include <algorithm>
#include <map>
#include <numeric>

#include "report/markup.hpp"
#include "support/json_writer.hpp"

namespace qcn {
namespace {

// Each distinct answer once, and for each ordered pair of variables the number of its answer.
std::string pair_data(const NetworkData& network, const MinimalLabels& labels) {
  const CalculusData& calculus = *network.calculus;
  std::map<std::pair<Relation, Relation>, std::int64_t> numbers;
  JsonWriter answers;
  JsonWriter pairs;
  answers.begin_array();
  pairs.begin_array();
  for (Variable from = 0; from < network.variables.size(); ++from) {
    for (Variable to = 0; to < network.variables.size(); ++to) {
      const auto label = [&](const RelationList& list) {
        if (from == to) return Relation::only(calculus.identity());
        return from < to ? list.get(MinimalNetwork::index_of({from, to}))
                         : calculus.converse(list.get(MinimalNetwork::index_of({to, from})));
      };
      const Relation may = label(labels.witnessed);
      const Relation undecided = label(labels.possible) - may;
      const auto [entry, is_new] = numbers.try_emplace({may, undecided}, std::ssize(numbers));
      pairs.integer(entry->second);
      if (!is_new) continue;
      answers.begin_object()
          .key("may")
          .strings(calculus.printed_names(may))
          .key("undecided")
          .strings(calculus.printed_names(undecided));
      answers.key("anything").boolean(may == calculus.universal()).end_object();
    }
  }
  const std::string data = R"({"answers":)" + answers.end_array().take_line() + R"(,"pairs":)" +
                           pairs.end_array().take_line() + "}";
  return R"(<script id="pairs" type="application/json">)" + replaced(data, "<", "\\u003c") + "</script>\n";
}

std::string bar(Extent extent, double last) {
  return fmt::format(
      R"(<span class="track"><span class="bar" style="left:{:.2f}%;width:{:.2f}%" title="{} to {}"></span></span>)",
      100 * extent.start / last, 100 * (extent.end - extent.start) / last, extent.start, extent.end);
}

}  // namespace

std::string timeline_section(const NetworkData& network, const Solution& solution,
                             const MinimalLabels* labels) {
  constexpr std::size_t most_rows = 5000;
  const std::vector<Extent>& timeline = solution.timeline;
  std::vector<Variable> rows(network.variables.size());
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
      labels != nullptr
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
        row == rows.front() ? 0 : -1, row, markup_text(network.variables.name(row)),
        timeline.empty() ? "" : bar(timeline[row], last));
    html += '\n';
  }
  return html + "</div>\n" + (labels != nullptr ? pair_data(network, *labels) : "");
}

}  // namespace qcn
