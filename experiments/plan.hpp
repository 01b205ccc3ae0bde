#pragma once

#include <cstdint>
#include <nlohmann/json_fwd.hpp>
#include <optional>
#include <string>
#include <vector>

#include "base/input/byte_source.hpp"

namespace qcn {

// One row of the tables: a model at one density, or a user's file.
struct PlanRow {
  std::string model;
  std::uint64_t variables = 0;
  double density = 0;
  std::optional<double> label_size;
  bool random_edges = false;

  std::string file;
  // Set when the file is read.
  std::string fingerprint;
  std::uint64_t file_networks = 0;

  // Rows of one family share their tables and figures.
  [[nodiscard]] std::string family() const;
  [[nodiscard]] std::string density_name() const;
  [[nodiscard]] std::string label() const;
};

// Everything that decides an experiment's results.
struct Plan {
  std::uint64_t seed = 1;
  std::uint64_t count = 1000;  // instances in each generated row
  std::vector<std::string> heuristics{"static", "max", "min", "avg", "sum", "random", "oracle"};
  std::string calculus;  // empty for Allen's, or the one that a file's names fit
  std::string graph = "chordal";
  std::string split;
  std::string edge_order = "conflicts";
  std::optional<std::uint64_t> node_limit;
  std::optional<double> time_limit;
  std::vector<PlanRow> rows;

  [[nodiscard]] std::uint64_t instances_in(std::size_t row) const {
    return rows[row].file.empty() ? count : rows[row].file_networks;
  }
  // The heuristics that best, worst and random choose among: all but random and oracle.
  [[nodiscard]] std::vector<std::string> plain_heuristics() const;
};

// H(40, d = 9..15) and BA(80, m = 4..7).
std::vector<PlanRow> paper_rows();

// Throws an Error if the plan is past the limits, names no model, or its heuristics make no comparison.
void require_sound(const Plan& plan);

nlohmann::json plan_to_json(const Plan& plan);
// Throws an Error for a key or a value that makes no sense.
Plan plan_from_json(const nlohmann::json& object);
// Relative paths in the plan start from the plan's folder.
Plan read_plan(ByteSource file);

// The first setting in which the plans differ, or nothing. Files count by their content, not their path.
std::optional<std::string> first_difference(const Plan& a, const Plan& b);

}  // namespace qcn
