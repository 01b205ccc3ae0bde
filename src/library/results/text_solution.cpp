#include "library/results/text_solution.hpp"

#include <fmt/format.h>

#include <algorithm>
#include <numeric>
#include <optional>
#include <tuple>
#include <vector>

#include "base/text/text.hpp"
#include "library/results/range_text.hpp"

namespace qcn {
namespace {

constexpr std::size_t most_drawn_variables = 40;
constexpr std::size_t drawing_width = 60;

std::string placement(const Network& network, Variable variable, Extent extent) {
  if (extent.start == extent.end)
    return fmt::format("{} at {}\n", shown_name(network, variable), extent.start);
  return fmt::format("{} [{}, {}]\n", shown_name(network, variable), extent.start, extent.end);
}

std::vector<Variable> by_start(const std::vector<Extent>& timeline) {
  std::vector<Variable> rows(timeline.size());
  std::iota(rows.begin(), rows.end(), 0);
  std::ranges::stable_sort(rows, {},
                           [&](Variable row) { return std::tie(timeline[row].start, timeline[row].end); });
  return rows;
}

// Names follow the bars, so that the bars line up whatever the width of a script's letters.
std::string drawn(const Network& network, const std::vector<Extent>& timeline, std::size_t last) {
  const std::size_t scale = std::min<std::size_t>(4, drawing_width / std::max<std::size_t>(last, 1));
  std::string text;
  for (const Variable row : by_start(timeline)) {
    const std::size_t start = static_cast<std::size_t>(timeline[row].start) * scale;
    const std::size_t end = static_cast<std::size_t>(timeline[row].end) * scale;
    std::string bar(last * scale + 1, ' ');
    bar.replace(start, end - start, end - start, '=');
    bar[start] = bar[end] = '|';
    text += "  " + bar + "  " + placement(network, row, timeline[row]);
  }
  return text;
}

}  // namespace

std::string solution_as_text(const Network& network, const Solution& solution) {
  const Calculus calculus = network.calculus();
  std::string text;
  for (const ScenarioEntry& entry : solution.scenario) {
    text.append("  ").append(shown_name(network, entry.from)).append(" ");
    text.append(printable(calculus.relation_name(entry.relation)));
    text.append(" ").append(shown_name(network, entry.to)).append("\n");
  }
  const std::vector<Extent>& timeline = solution.timeline;
  if (timeline.empty()) return text;
  if (!text.empty()) text += "\n";
  const auto last = static_cast<std::size_t>(std::ranges::max(timeline, {}, &Extent::end).end);
  if (timeline.size() <= most_drawn_variables && last <= drawing_width)
    return text + drawn(network, timeline, last);
  for (Variable variable = 0; variable < timeline.size(); ++variable)
    text.append("  ").append(placement(network, variable, timeline[variable]));
  return text;
}

std::string solution_as_text(const Network& network, const SolveResult& result) {
  if (result.times.empty()) return solution_as_text(network, result.solution.value());
  std::string text;
  if (const std::optional<Shortest>& shortest = result.shortest) {
    const std::string length = format_amount(shortest->length);
    const std::string bound = format_amounts({shortest->lower_bound});
    text = !shortest->proven
               ? fmt::format("  This timeline lasts {}. It is not proven shortest; each lasts {}.\n", length,
                             bound)
           : shortest->lower_bound.is_strict
               ? fmt::format(
                     "  This timeline lasts {}. None is shortest: each lasts {}, by as little as you like.\n",
                     length, bound)
               : fmt::format("  The shortest timeline lasts {}.\n", length);
  }
  const std::vector<Extent>& order = result.solution.value().timeline;
  for (const Variable row : by_start(order)) {
    if (network.kind(row) == TimeKind::date) continue;
    const std::string start = time_as_text(result.times[row].start, result.are_times_moments);
    text += order[row].start == order[row].end
                ? fmt::format("  {} at {}\n", shown_name(network, row), start)
                : fmt::format("  {} from {} to {}\n", shown_name(network, row), start,
                              time_as_text(result.times[row].end, result.are_times_moments));
  }
  return text;
}

}  // namespace qcn
