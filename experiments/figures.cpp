#include "experiments/figures.hpp"

#include <algorithm>

#include "experiments/published.hpp"
#include "experiments/statistics.hpp"

namespace qcn {
namespace {

Chart chart_by_row(const Family& family, const std::string& title, const std::string& y_label,
                   Chart::Style style) {
  Chart chart{title, family.row_heading, y_label, style};
  for (const RowSamples& row : family.rows) chart.x_names.push_back(row.row.label());
  return chart;
}

template <class Measure>
void add_series(Chart& chart, const Family& family, const std::string& name, Measure measure) {
  Chart::Series& series = chart.series.emplace_back(Chart::Series{name});
  for (const RowSamples& row : family.rows)
    series.points.push_back({static_cast<double>(series.points.size()), measure(row)});
}

Chart fitness_chart(const Family& family, const std::vector<std::string>& strategies,
                    const std::string& prefix) {
  Chart chart = chart_by_row(family, prefix + "Fitness on " + family.title, "% fewest nodes − % most nodes",
                             Chart::Style::bars);
  for (const std::string& strategy : strategies) {
    add_series(chart, family, strategy, [&](const RowSamples& row) {
      return fitness(row.strategies.at(strategy).nodes, row.strategies.at("best").nodes,
                     row.strategies.at("worst").nodes);
    });
  }
  return chart;
}

Chart hardest_chart(const Family& family, std::vector<std::string> strategies, const std::string& prefix) {
  Chart chart{prefix + "Each strategy's hardest instances of " + family.title,
              "rank, hardest first (the top 0.5%, and at least 10)", "nodes"};
  chart.logarithmic_y = true;
  strategies.insert(strategies.end(), {"best", "worst"});
  for (const std::string& strategy : strategies) {
    std::vector<double> nodes;
    for (const RowSamples& row : family.rows)
      std::ranges::copy(row.strategies.at(strategy).nodes, std::back_inserter(nodes));
    std::ranges::sort(nodes, std::greater());
    nodes.resize(std::min(nodes.size(), std::max<std::size_t>(10, nodes.size() / 200)));
    Chart::Series& series = chart.series.emplace_back(Chart::Series{strategy});
    for (const double count : nodes)
      series.points.push_back({static_cast<double>(series.points.size() + 1), std::max(count, 1.0)});
  }
  return chart;
}

Chart verdicts_chart(const Family& family) {
  Chart chart = chart_by_row(family, "Share consistent in " + family.title, "% of instances",
                             family.name == "files" ? Chart::Style::bars : Chart::Style::lines);
  for (const std::string verdict : {"consistent", "closed", "unknown"}) {
    const auto share = [&](const RowSamples& row) { return row.percent_with(verdict); };
    if (verdict == "consistent" || std::ranges::any_of(family.rows, share))
      add_series(chart, family, verdict, share);
  }
  return chart;
}

}  // namespace

std::vector<std::pair<std::string, Chart>> figures_of(const Plan& plan, const Family& family) {
  const auto published = published_family(plan, family.name);
  const auto prefix = [&](std::string PublishedFamily::*number) {
    return published ? (*published).*number + ": " : "";
  };
  std::vector<std::pair<std::string, Chart>> figures;
  figures.emplace_back(
      "fitness", fitness_chart(family, plan.plain_heuristics(), prefix(&PublishedFamily::heuristics_figure)));
  if (plan.heuristics != plan.plain_heuristics()) {
    figures.emplace_back("fitness-all",
                         fitness_chart(family, plan.heuristics, prefix(&PublishedFamily::selection_figure)));
  }
  figures.emplace_back("hardest",
                       hardest_chart(family, plan.heuristics, prefix(&PublishedFamily::hardest_figure)));
  figures.emplace_back("consistent", verdicts_chart(family));
  return figures;
}

}  // namespace qcn
