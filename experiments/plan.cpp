#include "experiments/plan.hpp"

#include <fmt/format.h>

#include <algorithm>
#include <filesystem>
#include <set>

#include "base/input/json_reader.hpp"
#include "base/text/method_names.hpp"
#include "base/text/text.hpp"
#include "generators/generate.hpp"

namespace qcn {
namespace {

using nlohmann::json;

json row_to_json(const PlanRow& row) {
  if (!row.file.empty())
    return {{"file", row.file}, {"fingerprint", row.fingerprint}, {"networks", row.file_networks}};
  json object{{"model", row.model}, {"n", row.variables}, {row.density_name(), row.density}};
  if (row.label_size) object["label_size"] = *row.label_size;
  if (row.random_edges) object["random_edges"] = true;
  return object;
}

void add_rows(const json& object, std::vector<PlanRow>& rows) {
  PlanRow row;
  if (object.contains("file")) {
    require_known_keys(object, {"file", "fingerprint", "networks"});
    read_field(object, "file", row.file);
    read_field(object, "fingerprint", row.fingerprint);
    read_field(object, "networks", row.file_networks);
    if (row.file.empty()) throw Error("'file' must name a file");
    rows.push_back(row);
    return;
  }
  require_known_keys(object, {"model", "n", "d", "m", "label_size", "random_edges", "file"});
  read_field(object, "model", row.model);
  read_field(object, "n", row.variables);
  read_field(object, "label_size", row.label_size);
  read_field(object, "random_edges", row.random_edges);
  std::vector<double> densities;
  read_field(object, row.density_name(), densities);
  if (row.model.empty() || !object.contains("n") || densities.empty())
    throw Error("a row needs file, or model, n and " + row.density_name());
  for (const double density : densities) rows.emplace_back(row).density = density;
}

}  // namespace

std::string PlanRow::density_name() const { return model == "ba" ? "m" : "d"; }

std::string PlanRow::family() const {
  if (!file.empty()) return "files";
  return fmt::format("{}-{}{}{}", model, variables, label_size ? fmt::format("-s{}", *label_size) : "",
                     random_edges ? "-random-edges" : "");
}

std::string PlanRow::label() const {
  return file.empty() ? fmt::format("{}", density) : std::filesystem::path(file).filename().string();
}

std::vector<std::string> Plan::plain_heuristics() const {
  std::vector<std::string> plain = heuristics;
  std::erase_if(plain, [](const std::string& name) { return name == "random" || name == "oracle"; });
  return plain;
}

std::vector<PlanRow> paper_rows() {
  std::vector<PlanRow> rows;
  for (int degree = 9; degree <= 15; ++degree) rows.push_back({"h", 40, static_cast<double>(degree)});
  for (int links = 4; links <= 7; ++links) rows.push_back({"ba", 80, static_cast<double>(links)});
  return rows;
}

void require_sound(const Plan& plan) {
  constexpr std::uint64_t most_instances = 100'000'000;
  std::uint64_t instances = 0;
  for (std::size_t row = 0; row < plan.rows.size(); ++row)
    instances += std::min(plan.instances_in(row), most_instances + 1);
  if (plan.count < 1 || instances > most_instances)
    throw Error(
        fmt::format("count must be at least 1, and the limit is {} instances in all", most_instances));
  for (const PlanRow& row : plan.rows) {
    if (row.file.empty()) require_model(row.model);
  }
  if (plan.plain_heuristics().empty()) throw Error("name at least one heuristic besides random and oracle");
  std::set<std::string> named;
  for (const std::string& name : plan.heuristics) {
    if (name == "best" || name == "worst")
      throw Error("best and worst are worked out for every plan; do not name them");
    if (!named.insert(name).second) throw Error("the heuristic " + in_quotes(name) + " is named twice");
  }
}

json plan_to_json(const Plan& plan) {
  json object{{"seed", plan.seed},         {"count", plan.count},   {"heuristics", plan.heuristics},
              {"calculus", plan.calculus}, {"graph", plan.graph},   {"split", plan.split},
              {"node_limit", nullptr},     {"time_limit", nullptr}, {"rows", json::array()}};
  object["edge_order"] = plan.edge_order;
  if (plan.node_limit) object["node_limit"] = *plan.node_limit;
  if (plan.time_limit) object["time_limit"] = *plan.time_limit;
  for (const PlanRow& row : plan.rows) object["rows"].push_back(row_to_json(row));
  return object;
}

Plan plan_from_json(const json& object) {
  require_known_keys(object, {"seed", "count", "heuristics", "calculus", "graph", "split", "edge_order",
                              "node_limit", "time_limit", "rows"});
  Plan plan;
  read_field(object, "seed", plan.seed);
  read_field(object, "count", plan.count);
  read_field(object, "heuristics", plan.heuristics);
  read_field(object, "calculus", plan.calculus);
  read_field(object, "graph", plan.graph);
  read_field(object, "split", plan.split);
  read_field(object, "edge_order", plan.edge_order);
  if (std::ranges::count(edge_order_names, plan.edge_order) == 0)
    throw Error(no_such("edge_order", plan.edge_order, {edge_order_names.begin(), edge_order_names.end()}));
  read_field(object, "node_limit", plan.node_limit);
  read_field(object, "time_limit", plan.time_limit);
  if (plan.graph != "chordal" && plan.graph != "complete") throw Error("graph is chordal or complete");
  if (!object.contains("rows")) {
    plan.rows = paper_rows();
    return plan;
  }
  if (!object["rows"].is_array() || object["rows"].empty())
    throw Error("rows is a list of at least one object");
  for (const json& row : object["rows"]) add_rows(row, plan.rows);
  return plan;
}

Plan read_plan(ByteSource file) {
  LineReader lines(std::move(file));
  const JsonDocument document(lines);
  try {
    Plan plan = plan_from_json(document.value());
    const std::filesystem::path folder = std::filesystem::path(lines.name()).parent_path();
    for (PlanRow& row : plan.rows) {
      if (!row.file.empty()) row.file = folder / row.file;
    }
    if (plan.calculus.ends_with(".spec")) plan.calculus = folder / plan.calculus;
    return plan;
  } catch (const Error& error) {
    throw Error({lines.name()}, error.what());
  }
}

std::optional<std::string> first_difference(const Plan& a, const Plan& b) {
  const auto portable = [](Plan plan) {
    for (PlanRow& row : plan.rows) {
      if (!row.file.empty()) row.file = "file";
    }
    plan.calculus = std::filesystem::path(plan.calculus.empty() ? "allen" : plan.calculus).stem();
    return plan_to_json(plan);
  };
  const json first = portable(a);
  const json second = portable(b);
  if (first["rows"] != second["rows"]) return "other rows, or files with other content";
  for (const auto& [key, value] : first.items()) {
    if (value != second[key]) return fmt::format("{} {}, not {}", key, value.dump(), second[key].dump());
  }
  return std::nullopt;
}

}  // namespace qcn
