#include "experiments/write_report.hpp"

#include <fmt/format.h>

#include <algorithm>
#include <filesystem>

#include "base/system/output.hpp"
#include "base/text/text.hpp"
#include "experiments/figures.hpp"
#include "experiments/published.hpp"
#include "experiments/tables.hpp"

namespace qcn {
namespace {

// Empty if nothing is missing.
std::string describe_missing(const Results& results, const Plan& plan) {
  constexpr std::size_t most_named = 100;
  std::set<std::uint64_t> shards;
  std::size_t missing = 0;
  for (std::size_t row = 0; row < plan.rows.size(); ++row) {
    for (std::uint64_t index = 0; index < plan.instances_in(row); ++index) {
      if (results.instances.contains({row, index})) continue;
      ++missing;
      if (shards.size() <= most_named) shards.insert(Shard::number_for({row, index}, results.shard_count));
    }
  }
  if (missing == 0) return "";
  std::vector<std::string> names;
  for (const std::uint64_t shard : shards) names.push_back(fmt::format("{}/{}", shard, results.shard_count));
  if (names.size() > most_named) names.back() = "and more";
  return fmt::format("Incomplete: {} of {} instances have no result. {}", missing,
                     missing + results.instances.size(),
                     results.shard_count == 1 ? "Run the experiment again to finish it."
                                              : "Missing or unfinished shards: " + joined(names, ", ") + ".");
}

std::string introduction(const Results& results, const Plan& plan) {
  std::string text =
      fmt::format("Seed {}; {}.", plan.seed,
                  markdown_text(joined({results.machines.begin(), results.machines.end()}, "; ")));
  if (plan.edge_order != Plan().edge_order) text += fmt::format(" Edge order `{}`.", plan.edge_order);
  if (plan.node_limit) text += fmt::format(" Node limit {}.", *plan.node_limit);
  if (plan.time_limit) text += fmt::format(" Time limit {} s.", *plan.time_limit);
  text += R"(

Nodes are the steps of the search, so fewer is better. `best` and `worst` take the least and the most of the
heuristics on each instance. A ratio is of means, with its 95% bootstrap interval. Fitness is the share of
instances where a strategy has the fewest nodes, less the share where it has the most. A run that a limit stopped
counts with what it had used, so where `stopped` is not 0 the figures are lower bounds.
)";
  if (!follows_the_paper(plan)) return text;
  return text + R"(
Published values are those of Sioutis and Wolter, "Dynamic Branching in Qualitative Constraint-based Reasoning via
Counting Local Models"; `?` stands for one that we could not read in the paper.
)";
}

}  // namespace

std::string write_report(const std::string& folder, const Notify& notify) {
  const Results results = read_results(folder);
  if (!results.plan || results.instances.empty())
    throw Error({folder},
                "no results here; make some with 'qcn experiment run'. The report of a study "
                "comes from 'qcn experiment study' again");
  const Plan& plan = *results.plan;
  const std::vector<Family> families = collect_families(results);
  const std::filesystem::path target = std::filesystem::path(folder) / "report";
  std::filesystem::create_directories(target);

  std::string page = "# Heuristic comparison\n\n";
  const std::string missing = describe_missing(results, plan);
  if (!missing.empty()) {
    tell(notify, missing);
    page += "**" + missing + "**\n\n";
  }
  page += introduction(results, plan);
  const auto add_table = [&](const std::string& stem, Table table) {
    if (!missing.empty()) table.title += " (incomplete)";
    write_file(target / (stem + ".md"), to_markdown(table));
    write_file(target / (stem + ".csv"), to_csv(table));
    write_file(target / (stem + ".tex"), to_latex(table));
    page += fmt::format("\n{}\nAlso in `{}.md`, `.csv` and `.tex`.\n", to_markdown(table), stem);
  };
  for (const Family& family : families)
    add_table(family.name + "-heuristics", heuristics_table(plan, family));
  if (std::ranges::count(plan.heuristics, "oracle") > 0)
    add_table("oracle-choices", oracle_choices_table(plan, families));
  if (plan.heuristics != plan.plain_heuristics()) {
    for (const Family& family : families)
      add_table(family.name + "-selection", selection_table(plan, family));
  }
  add_table("verdicts", verdicts_table(families));
  write_file(target / "instances.csv", to_csv(instances_table(families)));

  page += "\n## Figures\n";
  for (const Family& family : families) {
    for (const auto& [stem, chart] : figures_of(plan, family)) {
      const std::string name = family.name + "-" + stem + ".svg";
      write_file(target / name, to_svg(chart));
      page += "\n![" + markdown_text(chart.title) + "](" + name + ")\n";
    }
  }
  write_file(target / "report.md", page);
  return page;
}

}  // namespace qcn
