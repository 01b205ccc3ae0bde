#include <fmt/format.h>

#include <cmath>
#include <filesystem>

#include "base/system/output.hpp"
#include "base/text/text.hpp"
#include "experiments/chart.hpp"
#include "experiments/published.hpp"
#include "experiments/samples.hpp"
#include "experiments/statistics.hpp"
#include "experiments/study.hpp"
#include "experiments/table.hpp"

namespace qcn {
namespace {

constexpr std::size_t published_count = 1000;

// The runs of one row under one edge order, over all the seeds.
struct Pool {
  Plan plan;
  std::map<std::string, Sample> by_heuristic = {};

  [[nodiscard]] const std::vector<double>& nodes(const std::string& heuristic) const {
    return by_heuristic.at(heuristic).nodes;
  }
  [[nodiscard]] std::ptrdiff_t stopped(const std::string& heuristic) const {
    return std::ranges::count(by_heuristic.at(heuristic).stopped, true);
  }
};

struct Transition {
  std::string title;
  std::vector<Pool> pools = {};

  [[nodiscard]] const Plan& plan() const { return pools.front().plan; }
  [[nodiscard]] Summary published(const std::string& heuristic) const {
    const std::vector<std::string> figures = published_nodes(plan().rows.front(), heuristic);
    return {std::stod(figures.at(0)), std::stod(figures.at(1)), std::stod(figures.at(2))};
  }
};

// By family. A part with no result yet is left out.
std::map<std::string, Transition> pooled(const std::vector<StudyPart>& parts) {
  std::map<std::string, Transition> transitions;
  for (const auto& [folder, plan] : parts) {
    const Results results = read_results(folder);
    if (results.instances.empty()) continue;
    const PlanRow& row = plan.rows.front();
    Transition& transition = transitions[row.family()];
    transition.title = fmt::format("{}({}, {})", row.model == "h" ? "H" : "BA", row.variables, row.density);
    auto pool = std::ranges::find(transition.pools, plan.edge_order,
                                  [](const Pool& each) { return each.plan.edge_order; });
    if (pool == transition.pools.end()) pool = transition.pools.insert(pool, Pool{plan});
    const RowSamples samples = collect_families(results).front().rows.front();
    for (const std::string& heuristic : plan.heuristics) {
      const Sample& more = samples.strategies.at(heuristic);
      Sample& all = pool->by_heuristic[heuristic];
      all.nodes.insert(all.nodes.end(), more.nodes.begin(), more.nodes.end());
      all.stopped.insert(all.stopped.end(), more.stopped.begin(), more.stopped.end());
    }
  }
  return transitions;
}

// The most nodes that 1000 instances would take as often as not: the quantile whose 1000th power is a half.
double usual_maximum(std::vector<double> nodes) {
  std::ranges::sort(nodes);
  return nodes[static_cast<std::size_t>(static_cast<double>(nodes.size()) *
                                        std::pow(0.5, 1.0 / published_count))];
}

// By what factor our figures differ from the published ones, as a geometric mean over the heuristics.
std::array<double, 3> distances(const Pool& pool, const Transition& transition) {
  std::array<double, 3> factors{1, 1, 1};
  for (const std::string& heuristic : pool.plan.heuristics) {
    const Summary ours = summarise(pool.nodes(heuristic));
    const Summary theirs = transition.published(heuristic);
    const std::array ratios{ours.median / theirs.median, ours.mean / theirs.mean,
                            usual_maximum(pool.nodes(heuristic)) / theirs.maximum};
    for (std::size_t index = 0; index < factors.size(); ++index)
      factors[index] *= std::pow(std::max(ratios[index], 1 / ratios[index]),
                                 1.0 / static_cast<double>(pool.plan.heuristics.size()));
  }
  return factors;
}

Table::Cell cell_of(const Summary& summary) {
  return {fmt::format("{:.0f}", summary.median), fmt::format("{:.0f}", summary.mean),
          fmt::format("{:.0f}", summary.maximum)};
}

Table nodes_table(const Transition& transition) {
  Table table{"Nodes on " + transition.title, {{"order"}, {"instances"}, {"node limit"}}};
  std::vector<Table::Cell> published{{"the paper"}, {std::to_string(published_count)}, {}};
  for (const std::string& heuristic : transition.plan().heuristics) {
    table.columns.push_back({heuristic, {"median", "mean", "max"}});
    published.push_back(cell_of(transition.published(heuristic)));
  }
  table.columns.insert(table.columns.end(),
                       {{"stopped", transition.plan().heuristics}, {"off by", {"median", "mean", "max"}}});
  for (const Pool& pool : transition.pools) {
    std::vector<Table::Cell>& row = table.rows.emplace_back();
    row = {{pool.plan.edge_order},
           {std::to_string(pool.nodes("static").size())},
           {std::to_string(*pool.plan.node_limit)}};
    Table::Cell stopped;
    for (const std::string& heuristic : pool.plan.heuristics) {
      row.push_back(cell_of(summarise(pool.nodes(heuristic))));
      stopped.push_back(std::to_string(pool.stopped(heuristic)));
    }
    row.push_back(stopped);
    row.emplace_back();
    for (const double factor : distances(pool, transition))
      row.back().push_back(fmt::format("{:.2f}", factor));
  }
  published.resize(table.columns.size());
  table.rows.push_back(published);
  return table;
}

Table claims_table(const Transition& transition) {
  constexpr double claimed_gap = 3;
  constexpr double claimed_share_of_oracle = 0.85;
  Table table{"The claims on " + transition.title,
              {{"order"},
               {"static / min"},
               {"static / avg"},
               {"oracle / the better"},
               {"a gap of 3, %"},
               {"oracle 15% ahead, %"}}};
  const auto ratio = [](const std::vector<double>& values, const std::vector<double>& baseline) {
    const RatioEstimate estimate = ratio_of_means(values, baseline);
    return Table::Cell{fmt::format("{:.2f} ({:.2f}–{:.2f})", estimate.ratio, estimate.low, estimate.high)};
  };
  for (const Pool& pool : transition.pools) {
    const std::vector samples{&pool.nodes("static"), &pool.nodes("min"), &pool.nodes("avg"),
                              &pool.nodes("oracle")};
    const auto percent = [&](const std::function<bool(const std::vector<double>&)>& shows) {
      return Table::Cell{fmt::format("{:.1f}", percent_of_resamples(samples, published_count, shows))};
    };
    const bool is_min_better = summarise(*samples[1]).mean <= summarise(*samples[2]).mean;
    table.rows.push_back({{pool.plan.edge_order},
                          ratio(*samples[0], *samples[1]),
                          ratio(*samples[0], *samples[2]),
                          ratio(*samples[3], *samples[is_min_better ? 1 : 2]),
                          percent([&](const std::vector<double>& means) {
                            return means[0] >= claimed_gap * std::min(means[1], means[2]);
                          }),
                          percent([&](const std::vector<double>& means) {
                            return means[3] <= claimed_share_of_oracle * std::min(means[1], means[2]);
                          })});
  }
  const auto published = [&](const std::string& heuristic) { return transition.published(heuristic).mean; };
  const auto plain_ratio = [](double value) { return Table::Cell{fmt::format("{:.2f}", value)}; };
  table.rows.push_back({{"the paper"},
                        plain_ratio(published("static") / published("min")),
                        plain_ratio(published("static") / published("avg")),
                        plain_ratio(published("oracle") / std::min(published("min"), published("avg"))),
                        {},
                        {}});
  return table;
}

// The ranks grow by a constant factor, so that the points are evenly spread on a logarithmic axis.
Chart::Series tail_of(const Pool& pool, const std::string& heuristic) {
  std::vector<double> nodes = pool.nodes(heuristic);
  std::ranges::sort(nodes, std::greater());
  const auto stopped = static_cast<std::size_t>(pool.stopped(heuristic));
  Chart::Series series{pool.plan.edge_order + (stopped > 0 ? fmt::format(" ({} stopped)", stopped) : "")};
  for (std::size_t rank = std::max<std::size_t>(stopped, 1); rank <= nodes.size(); rank += 1 + rank / 3)
    series.points.push_back(
        {nodes[rank - 1], 100.0 * static_cast<double>(rank) / static_cast<double>(nodes.size())});
  return series;
}

Chart tails_chart(const Transition& transition, const std::string& heuristic) {
  Chart chart{.title = fmt::format("The tail of {} on {}", heuristic, transition.title),
              .x_label = "nodes",
              .y_label = "% of instances that take as many or more",
              .logarithmic_x = true,
              .logarithmic_y = true};
  for (const Pool& pool : transition.pools) chart.series.push_back(tail_of(pool, heuristic));
  const Summary published = transition.published(heuristic);
  constexpr double one_instance = 100.0 / published_count;
  chart.series.push_back({"the paper's median", {{published.median, 50}}});
  chart.series.push_back({"the paper's mean", {{published.mean, one_instance}, {published.mean, 100}}});
  chart.series.push_back({"the paper's maximum", {{published.maximum, one_instance}}});
  return chart;
}

constexpr const char* study_introduction = R"(# Edge orders

Published values are those of Sioutis and Wolter, "Dynamic Branching in Qualitative Constraint-based Reasoning via
Counting Local Models". Ours pool three seeds. A run that its node limit stopped counts with that limit, so where
`stopped` is not 0 a mean is a lower bound, and a curve ends at the limit.

`off by` is the factor between our figure and the published one, as a geometric mean over the heuristics. For the
maximum it takes the one that 1000 of our instances would pass half of the time.

Ratios are of mean nodes, with 95% bootstrap intervals, and `the better` is of min and avg. The percentages say how often
1000 of our instances, drawn with replacement, show static at 3 times the better or more, and Oracle at 0.85 of it or less.
Those are the paper's claims for BA; on H it claims less.
)";

}  // namespace

std::string write_study_report(const std::string& folder, const std::vector<StudyPart>& parts) {
  const std::filesystem::path target = std::filesystem::path(folder) / "report";
  std::filesystem::create_directories(target);
  std::string page = study_introduction;
  std::string figures = "\n## Tails\n";
  for (const auto& [family, transition] : pooled(parts)) {
    for (const auto& [stem, table] :
         {std::pair("nodes", nodes_table(transition)), {"claims", claims_table(transition)}}) {
      write_file(target / fmt::format("{}-{}.csv", family, stem), to_csv(table));
      page += "\n" + to_markdown(table);
    }
    for (const std::string& heuristic : transition.plan().heuristics) {
      const Chart chart = tails_chart(transition, heuristic);
      const std::string name = fmt::format("{}-{}-tail.svg", family, heuristic);
      write_file(target / name, to_svg(chart));
      figures += "\n![" + markdown_text(chart.title) + "](" + name + ")\n";
    }
  }
  write_file(target / "report.md", page + figures);
  return page + figures;
}

}  // namespace qcn
