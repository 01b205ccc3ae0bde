#pragma once

#include <map>
#include <string>
#include <vector>

#include "experiments/result_log.hpp"

namespace qcn {

// A strategy's figures on each instance of a row. A stopped run counts with what it had used.
struct Sample {
  std::vector<double> nodes;
  std::vector<double> milliseconds;
  std::vector<bool> stopped;
};

struct RowSamples {
  PlanRow row;
  std::vector<std::string> instance_names;
  std::vector<std::string> verdicts;
  std::map<std::string, Sample> strategies;  // the heuristics, random, best and worst
  std::map<std::string, std::size_t> oracle_choices;

  [[nodiscard]] std::size_t size() const { return verdicts.size(); }
  [[nodiscard]] double percent_with(std::string_view verdict) const;
};

struct Family {
  std::string name;   // for file names
  std::string title;  // "H(40, d)"
  std::string row_heading;
  std::vector<RowSamples> rows;
};

// Rows with no finished instance are left out.
std::vector<Family> collect_families(const Results& results);

}  // namespace qcn
