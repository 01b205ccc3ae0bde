#pragma once

// The figures of Sioutis and Wolter, "Dynamic Branching in Qualitative Constraint-based Reasoning via
// Counting Local Models", to set beside ours.

#include <optional>
#include <string>
#include <vector>

#include "experiments/plan.hpp"

namespace qcn {

struct PublishedFamily {
  std::string heuristics_table;
  std::string selection_table;
  std::string heuristics_figure;
  std::string selection_figure;
  std::string hardest_figure;
  std::vector<double> phase_transition;  // its densities
  // Table 3, in percent, for static, max, min, avg and sum.
  std::vector<std::string> choices_at_transition;
  std::vector<std::string> choices_overall;
};

// Nothing unless the paper has this family under the plan's calculus, graph and split.
std::optional<PublishedFamily> published_family(const Plan& plan, const std::string& family);

// Median, mean and maximum, each empty where the paper's scan is unreadable; or no texts at all.
std::vector<std::string> published_nodes(const PlanRow& row, const std::string& strategy);

// Is the plan the paper's, or a part of it? Only then does a report speak of the paper.
bool follows_the_paper(const Plan& plan);

}  // namespace qcn
