#pragma once

#include <optional>
#include <vector>

#include "base/errors/stop.hpp"
#include "model/calculus/endpoints.hpp"
#include "model/problem/labelled_graph.hpp"
#include "solving/order/literal.hpp"
#include "solving/order/point_order.hpp"

namespace qcn::order {

// Is every label a conjunction of comparisons between endpoints?
bool is_pointisable(const CalculusData& calculus, const RelationList& labels);

// Is every label a conjunction of <, ≤ and = between endpoints, with no ≠?
bool is_convex(const CalculusData& calculus, const RelationList& labels);

// Gives all the comparisons that the labels imply. The endpoints of a vertex v are the points 2v and 2v + 1.
PointConstraints comparisons_of(const LabelledGraph& network, const Stop& stop);

// In linear time, small integer endpoints for each vertex that satisfy every comparison which the labels
// imply. Nothing if there are none, and then the network is inconsistent.
// For a pointisable network they are a solution.
std::optional<std::vector<Extent>> solve_comparisons(const LabelledGraph& network, const Stop& stop);

// Small integer endpoints for a consistent network whose labels are base relations.
std::vector<Extent> timeline_of(const LabelledGraph& scenario, const Stop& stop);

struct ComparisonCycle {
  static constexpr std::uint32_t no_edge = ~0U;

  struct Step {
    std::uint32_t edge = no_edge;  // whose label implies the arc; none from a start to its end
    Arc arc = {};
    bool is_equality = false;  // the label implies the opposite arc too

    [[nodiscard]] bool edge_is_known() const { return edge != no_edge; }
  };

  std::vector<Step> steps;
  std::optional<Step> unequal;  // two points on it that must differ, if no step is strict

  [[nodiscard]] std::vector<std::uint32_t> edges() const;
};

// Why solve_comparisons gives nothing. Here the graph may have loops and several edges on a pair.
std::optional<ComparisonCycle> find_comparison_cycle(const LabelledGraph& network, const Stop& stop);

}  // namespace qcn::order
