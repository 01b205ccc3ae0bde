#include "library/results/text_solution.hpp"

#include <fmt/core.h>

#include <algorithm>
#include <numeric>
#include <tuple>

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

// Names follow the bars, so that the bars line up whatever the width of a script's letters.
std::string drawn(const Network& network, const std::vector<Extent>& timeline, std::size_t last) {
  const std::size_t scale = std::min<std::size_t>(4, drawing_width / std::max<std::size_t>(last, 1));
  std::vector<Variable> rows(timeline.size());
  std::iota(rows.begin(), rows.end(), 0);
  std::ranges::stable_sort(rows, {},
                           [&](Variable row) { return std::tie(timeline[row].start, timeline[row].end); });
  std::string text;
  for (const Variable row : rows) {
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

}  // namespace qcn
