#include "experiments/tables.hpp"

#include <fmt/format.h>

#include <algorithm>

#include "base/text/text.hpp"
#include "experiments/published.hpp"
#include "experiments/statistics.hpp"

namespace qcn {
namespace {

Table::Cell summary_cell(const std::vector<double>& values, int decimals) {
  const Summary summary = summarise(values);
  Table::Cell cell;
  for (const double value : {summary.median, summary.mean, summary.maximum})
    cell.push_back(fmt::format("{:.{}f}", value, value >= 1000 ? 0 : decimals));
  return cell;
}

Table::Cell ratio_cell(const std::vector<double>& values, const std::vector<double>& baseline) {
  const RatioEstimate estimate = ratio_of_means(values, baseline);
  return {fmt::format("{:.2f}", estimate.ratio), fmt::format("{:.2f}", estimate.low),
          fmt::format("{:.2f}", estimate.high)};
}

std::string percent(double value) { return fmt::format("{:.1f}", value); }

std::string best_single_heuristic(const Plan& plan, const RowSamples& row) {
  return std::ranges::min(plan.plain_heuristics(), {}, [&](const std::string& name) {
    return summarise(row.strategies.at(name).nodes).mean;
  });
}

Table strategies_table(const Plan& plan, const Family& family, const std::vector<std::string>& strategies,
                       bool against_best_single) {
  const std::vector<std::string> plain = plan.plain_heuristics();
  const std::string baseline = std::ranges::count(plain, "static") > 0 ? "static" : plain.front();
  const bool published = published_family(plan, family.name).has_value();
  const std::vector<std::string> summary{"median", "mean", "max"};
  const std::vector<std::string> estimate{"ratio", "low", "high"};
  Table table{"", {{family.row_heading}, {"strategy"}, {"nodes", summary}}};
  if (published) table.columns.push_back({"published", summary});
  table.columns.push_back({"nodes to " + baseline, estimate});
  if (against_best_single)
    table.columns.push_back({"nodes to best single", {"ratio", "low", "high", "heuristic"}});
  table.columns.insert(table.columns.end(),
                       {{"CPU ms", summary}, {"CPU to " + baseline, estimate}, {"stopped"}});

  for (const RowSamples& row : family.rows) {
    for (const std::string& strategy : strategies) {
      if (!row.strategies.contains(strategy)) continue;
      const Sample& sample = row.strategies.at(strategy);
      std::vector<Table::Cell> cells{{row.row.label()}, {strategy}, summary_cell(sample.nodes, 1)};
      if (published) cells.push_back(published_nodes(row.row, strategy));
      cells.push_back(ratio_cell(sample.nodes, row.strategies.at(baseline).nodes));
      if (against_best_single) {
        const std::string single = best_single_heuristic(plan, row);
        cells.emplace_back(ratio_cell(sample.nodes, row.strategies.at(single).nodes)).push_back(single);
      }
      cells.push_back(summary_cell(sample.milliseconds, 2));
      cells.push_back(ratio_cell(sample.milliseconds, row.strategies.at(baseline).milliseconds));
      cells.push_back({std::to_string(std::ranges::count(sample.stopped, true))});
      table.rows.push_back(cells);
    }
  }
  return table;
}

// Adds Oracle's choices over the rows at `densities`, or over all rows if that list is empty.
void add_choices(Table& table, const Family& family, const std::vector<double>& densities,
                 const std::vector<std::string>& published) {
  std::map<std::string, double> choices;
  double instances = 0;
  std::vector<std::string> labels;
  for (const RowSamples& row : family.rows) {
    if (!densities.empty() && std::ranges::count(densities, row.row.density) == 0) continue;
    for (const auto& [heuristic, count] : row.oracle_choices)
      choices[heuristic] += static_cast<double>(count);
    instances += static_cast<double>(row.size());
    labels.push_back(row.row.label());
  }
  if (labels.empty()) return;
  Table::Cell shares;
  for (const std::string& heuristic : table.columns.back().parts)
    shares.push_back(percent(100 * choices[heuristic] / instances));
  table.rows.push_back({{family.title}, {densities.empty() ? "all" : joined(labels, ", ")}, shares});
  if (!published.empty()) table.rows.back().push_back(published);
}

}  // namespace

Table heuristics_table(const Plan& plan, const Family& family) {
  std::vector<std::string> strategies = plan.plain_heuristics();
  strategies.insert(strategies.begin(), "best");
  strategies.emplace_back("worst");
  Table table = strategies_table(plan, family, strategies, false);
  const auto published = published_family(plan, family.name);
  table.title = (published ? published->heuristics_table + ": " : "") + "Heuristics on " + family.title;
  return table;
}

Table selection_table(const Plan& plan, const Family& family) {
  Table table = strategies_table(plan, family, {"best", "random", "oracle", "worst"}, true);
  const auto published = published_family(plan, family.name);
  table.title =
      (published ? published->selection_table + ": " : "") + "Choosing a heuristic on " + family.title;
  return table;
}

Table oracle_choices_table(const Plan& plan, const std::vector<Family>& families) {
  const std::vector<std::string> five{"static", "max", "min", "avg", "sum"};
  Table table{"Oracle's choices", {{"set"}, {"rows"}, {"percent", five}}};
  if (follows_the_paper(plan)) {
    table.title.insert(0, "Table 3: ");
    table.columns.push_back({"published", five});
  }
  for (const Family& family : families) {
    const auto published = published_family(plan, family.name);
    if (published) add_choices(table, family, published->phase_transition, published->choices_at_transition);
    add_choices(table, family, {}, published ? published->choices_overall : Table::Cell());
  }
  return table;
}

Table verdicts_table(const std::vector<Family>& families) {
  Table table{
      "Verdicts",
      {{"set"}, {"row"}, {"instances"}, {"percent", {"consistent", "closed", "inconsistent", "unknown"}}}};
  for (const Family& family : families) {
    for (const RowSamples& row : family.rows) {
      Table::Cell shares;
      for (const std::string& verdict : table.columns.back().parts)
        shares.push_back(percent(row.percent_with(verdict)));
      table.rows.push_back({{family.title}, {row.row.label()}, {std::to_string(row.size())}, shares});
    }
  }
  return table;
}

Table instances_table(const std::vector<Family>& families) {
  Table table{
      "Instances",
      {{"set"}, {"row"}, {"instance"}, {"verdict"}, {"strategy"}, {"nodes"}, {"CPU ms"}, {"stopped"}}};
  for (const Family& family : families) {
    for (const RowSamples& row : family.rows) {
      for (std::size_t at = 0; at < row.size(); ++at) {
        for (const auto& [strategy, sample] : row.strategies) {
          table.rows.push_back({{family.name},
                                {row.row.label()},
                                {row.instance_names[at]},
                                {row.verdicts[at]},
                                {strategy},
                                {fmt::format("{:.10g}", sample.nodes[at])},
                                {fmt::format("{:.3f}", sample.milliseconds[at])},
                                {sample.stopped[at] ? "yes" : "no"}});
        }
      }
    }
  }
  return table;
}

}  // namespace qcn
