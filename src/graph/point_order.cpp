#include "graph/point_order.hpp"

#include <algorithm>
#include <boost/graph/compressed_sparse_row_graph.hpp>
#include <boost/graph/strong_components.hpp>
#include <boost/iterator/transform_iterator.hpp>

#include "graph/buckets.hpp"
#include "graph/stoppable_map.hpp"

namespace qcn {
namespace {

// Points on a common cycle share a number, and a precedence never leads to a lower one.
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

}  // namespace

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

}  // namespace qcn
