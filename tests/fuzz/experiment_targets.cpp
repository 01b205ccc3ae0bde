// The readers of an experiment's plan and of its log.
#include <nlohmann/json.hpp>

#include "experiments/figures.hpp"
#include "experiments/tables.hpp"
#include "fuzz/targets.hpp"

namespace qcn::test {
namespace {

constexpr std::string_view plan_seed =
    R"({"seed": 2, "count": 2, "heuristics": ["min", "random", "oracle"], "graph": "chordal", )"
    R"("split": "horn", "node_limit": 9, "time_limit": 1.5, "rows": [{"model": "h", "n": 40, "d": [12, 9.5]}, )"
    R"({"model": "a", "n": 9, "d": 2, "label_size": 3}, {"file": "f", "fingerprint": "0", "networks": 1}]})";

void read_any_plan(const std::string& input) {
  Plan plan;
  if (!is_read([&] { plan = read_plan(open_text("plan", input)); })) return;
  require_property(!first_difference(plan, plan_from_json(plan_to_json(plan))), "a plan reads back");
}

void report_on_log(const std::string& input) {
  Results results;
  if (!is_read([&] { read_log(open_text("log", input), results); }) || results.instances.empty()) return;
  const std::vector<Family> families = collect_families(results);
  for (const Family& family : families) {
    to_latex(heuristics_table(*results.plan, family));
    to_markdown(selection_table(*results.plan, family));
    require_property(!figures_of(*results.plan, family).empty(), "a family has figures");
  }
  to_csv(oracle_choices_table(*results.plan, families));
  require_property(verdicts_table(families).rows.size() <= results.instances.size(),
                   "each row has an instance");
}

std::vector<std::string> log_seeds() {
  const std::string run = R"({"verdict": "consistent", "nodes": 4, "cpu_seconds": 0.1, "chosen": "min"})";
  return {
      R"({"format": "qcn-experiment", "version": 1, "qcn": "0", "hardware": "h", "shard": 1, "shards": 1, "plan": )" +
      std::string(plan_seed) + "}\n" + R"({"row": 0, "index": 1, "name": "n", "runs": {"min": )" + run +
      R"(, "oracle": )" + run + "}}\n"};
}

}  // namespace

std::vector<FuzzTarget> experiment_targets() {
  return {{"plan", read_any_plan, [] { return std::vector{std::string(plan_seed)}; }},
          {"log", report_on_log, log_seeds}};
}

}  // namespace qcn::test
