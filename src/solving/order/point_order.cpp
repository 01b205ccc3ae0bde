#include "solving/order/point_order.hpp"

#include <algorithm>
#include <boost/graph/compressed_sparse_row_graph.hpp>
#include <boost/graph/strong_components.hpp>
#include <boost/iterator/transform_iterator.hpp>

#include "base/graph/buckets.hpp"
#include "base/graph/stoppable_map.hpp"

namespace qcn {
namespace {

// The search is breadth first from the far end, so that the way reads forwards. A way must exist.
void append_shortest_way(Edge ends, const PointConstraints& constraints,
                         const Buckets<std::uint32_t>& arriving, std::vector<std::uint32_t>& way) {
  constexpr std::uint32_t unreached = ~0U;
  std::vector<std::uint32_t> onwards(constraints.point_count, unreached);
  std::vector<Vertex> queue{ends.to};
  for (std::size_t next = 0; ends.from != ends.to && onwards[ends.from] == unreached; ++next) {
    for (const std::uint32_t index : arriving[queue[next]]) {
      const Vertex earlier = constraints.precedences[index].earlier;
      if (onwards[earlier] != unreached) continue;
      onwards[earlier] = index;
      queue.push_back(earlier);
    }
  }
  for (Vertex point = ends.from; point != ends.to; point = constraints.precedences[way.back()].later)
    way.push_back(onwards[point]);
}

}  // namespace

std::vector<Vertex> number_components(const PointConstraints& constraints, const Stop& stop) {
  using Digraph = boost::compressed_sparse_row_graph<boost::directedS, boost::no_property, boost::no_property,
                                                     boost::no_property, Vertex, std::uint32_t>;
  const auto backwards = [](const Precedence& each) {
    return std::pair<Vertex, Vertex>(each.later, each.earlier);
  };
  const Digraph digraph(boost::edges_are_unsorted_multi_pass,
                        boost::make_transform_iterator(constraints.precedences.begin(), backwards),
                        boost::make_transform_iterator(constraints.precedences.end(), backwards),
                        constraints.point_count);
  std::vector<Vertex> components(constraints.point_count);
  boost::strong_components(digraph, StoppableMap<Vertex, std::identity>{components.data(), {}, &stop});
  return components;
}

std::optional<std::vector<std::int32_t>> rank_points(PointConstraints constraints, const Stop& stop) {
  const std::vector<Vertex> component = number_components(constraints, stop);
  std::vector<Precedence>& precedences = constraints.precedences;
  for (Precedence& each : precedences) each = {component[each.earlier], component[each.later], each.strict};
  for (const auto [a, b] : constraints.unequal) {
    precedences.push_back({std::min(component[a], component[b]), std::max(component[a], component[b]), true});
  }
  if (std::ranges::any_of(precedences,
                          [](const Precedence& each) { return each.strict && each.earlier == each.later; }))
    return std::nullopt;
  stop.check();
  const Buckets<Precedence> by_later(constraints.point_count, [&](auto add) {
    for (const Precedence& each : precedences) add(each.later, each);
  });
  stop.check();
  std::vector<std::int32_t> component_rank(constraints.point_count);
  for (const Precedence& each : by_later.items()) {
    component_rank[each.later] =
        std::max(component_rank[each.later], component_rank[each.earlier] + (each.strict ? 1 : 0));
  }
  std::vector<std::int32_t> ranks(constraints.point_count);
  for (Vertex point = 0; point < constraints.point_count; ++point)
    ranks[point] = component_rank[component[point]];
  return ranks;
}

std::optional<PointCycle> find_point_cycle(const PointConstraints& constraints, const Stop& stop) {
  const std::vector<Vertex> component = number_components(constraints, stop);
  const std::vector<Precedence>& precedences = constraints.precedences;
  const auto on_cycle = [&](Vertex a, Vertex b) { return component[a] == component[b]; };
  const Buckets<std::uint32_t> arriving(constraints.point_count, [&](auto add) {
    for (std::uint32_t index = 0; index < precedences.size(); ++index) {
      if (on_cycle(precedences[index].earlier, precedences[index].later))
        add(precedences[index].later, index);
    }
  });
  // The latest strict precedence is tried first, since what was added last is the likeliest to be wrong, and
  // so to lie on a short cycle.
  for (auto index = static_cast<std::uint32_t>(precedences.size()); index-- > 0;) {
    const Precedence& strict = precedences[index];
    if (!strict.strict || !on_cycle(strict.earlier, strict.later)) continue;
    PointCycle cycle{{index}, std::nullopt};
    append_shortest_way({strict.later, strict.earlier}, constraints, arriving, cycle.precedences);
    return cycle;
  }
  for (std::uint32_t index = 0; index < constraints.unequal.size(); ++index) {
    const auto [a, b] = constraints.unequal[index];
    if (!on_cycle(a, b)) continue;
    PointCycle cycle{{}, index};
    append_shortest_way({a, b}, constraints, arriving, cycle.precedences);
    append_shortest_way({b, a}, constraints, arriving, cycle.precedences);
    return cycle;
  }
  return std::nullopt;
}

}  // namespace qcn
