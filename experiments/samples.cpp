#include "experiments/samples.hpp"

#include <fmt/format.h>

#include <algorithm>

#include "base/utility/random.hpp"

namespace qcn {
namespace {

struct Cost {
  double nodes = 0;
  double milliseconds = 0;
  bool stopped = false;
};

Cost cost_of(const HeuristicRun& run) {
  return {static_cast<double>(run.nodes), run.cpu_seconds * 1000, run.verdict == "unknown"};
}

void add(Sample& sample, const Cost& cost) {
  sample.nodes.push_back(cost.nodes);
  sample.milliseconds.push_back(cost.milliseconds);
  sample.stopped.push_back(cost.stopped);
}

// Searches are deterministic, so a pick costs what that heuristic's own run did.
Cost mean_of_random_picks(const std::vector<Cost>& costs, Random random) {
  constexpr int picks = 7;
  Cost sum;
  for (int pick = 0; pick < picks; ++pick) {
    const Cost& cost = random.pick(costs);
    sum = {sum.nodes + cost.nodes, sum.milliseconds + cost.milliseconds, sum.stopped || cost.stopped};
  }
  return {sum.nodes / picks, sum.milliseconds / picks, sum.stopped};
}

void add_instance(const InstanceResult& instance, const Plan& plan, RowSamples& samples) {
  samples.instance_names.push_back(instance.name);
  std::string& verdict = samples.verdicts.emplace_back("unknown");
  for (const auto& [heuristic, run] : instance.runs) {
    add(samples.strategies[heuristic], cost_of(run));
    if (run.verdict != "unknown") verdict = run.verdict;
    if (!run.chosen.empty()) ++samples.oracle_choices[run.chosen];
  }
  std::vector<Cost> costs;
  for (const std::string& heuristic : plan.plain_heuristics())
    costs.push_back(cost_of(instance.runs.at(heuristic)));
  const auto [fewest, most] =
      std::ranges::minmax(costs, {}, [](const Cost& cost) { return std::pair(cost.nodes, cost.stopped); });
  const auto [quickest, slowest] = std::ranges::minmax(costs, {}, &Cost::milliseconds);
  add(samples.strategies["best"], {fewest.nodes, quickest.milliseconds, fewest.stopped});
  add(samples.strategies["worst"],
      {most.nodes, slowest.milliseconds, std::ranges::any_of(costs, &Cost::stopped)});
  if (std::ranges::count(plan.heuristics, "random") > 0) {
    add(samples.strategies["random"],
        mean_of_random_picks(costs, Random(plan.seed + instance.id.row, instance.id.index)));
  }
}

Family empty_family(const PlanRow& row) {
  if (!row.file.empty()) return {row.family(), "the given files", "file", {}};

  const std::map<std::string, std::string> model_titles{
      {"h", "H"}, {"ba", "BA"}, {"a", "A"}, {"planted", "Planted"}};
  return {row.family(),
          fmt::format("{}({}, {}{}){}", model_titles.at(row.model), row.variables, row.density_name(),
                      row.label_size ? fmt::format(", {}", *row.label_size) : "",
                      row.random_edges ? " on random edges" : ""),
          row.density_name(),
          {}};
}

}  // namespace

double RowSamples::percent_with(std::string_view verdict) const {
  return 100 * static_cast<double>(std::ranges::count(verdicts, verdict)) / static_cast<double>(size());
}

std::vector<Family> collect_families(const Results& results) {
  const Plan& plan = results.plan.value();
  std::map<std::size_t, RowSamples> rows;
  for (const auto& [id, instance] : results.instances) add_instance(instance, plan, rows[id.row]);
  std::vector<Family> families;
  for (auto& [index, samples] : rows) {
    samples.row = plan.rows[index];
    auto family = std::ranges::find(families, samples.row.family(), &Family::name);
    if (family == families.end()) family = families.insert(family, empty_family(samples.row));
    family->rows.push_back(std::move(samples));
  }
  return families;
}

}  // namespace qcn
