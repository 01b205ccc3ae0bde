#pragma once

#include "operations/weighted/guard_index.hpp"
#include "solving/order/literal.hpp"

namespace qcn::weighted {

// What an edge may say about the order of two points: endpoints, or the events of partially ordered time. A
// conflict is a path of ≤ from p to q together with "not p ≤ q". In a total order, from < to says both.
struct Comparison {
  static constexpr std::uint32_t no_edge = ~0U;  // for a start before its end

  order::Point from;
  order::Point to;
  bool is_at_most;  // from ≤ to
  bool is_denial;   // not to ≤ from
  std::uint32_t edge = no_edge;
  NarrowRelation against = {};  // the relations under which it fails
};

// The list is empty unless the calculus is of intervals, points or partially ordered time.
std::vector<Comparison> comparisons_of(const GuardIndex& guards);

// Is every label, fixed or guarded, just a conjunction of comparisons? Then cycles are the only conflicts.
bool has_only_comparisons(const GuardIndex& guards);

// For intervals and points: the least relation that holds `label` and is a conjunction of < and ≤.
NarrowRelation convex_hull(NarrowRelation label, const CalculusData& calculus);

// Gives each point a rank. No comparison leads to a lower rank, and two ranks are equal just within a
// strongly connected component. A conflict lies within one such component.
std::vector<Vertex> component_ranks(const std::vector<Comparison>& comparisons, Vertex vertex_count,
                                    const Stop& stop);

}  // namespace qcn::weighted
