#include "graph/point_order.hpp"

#include <algorithm>
#include <boost/graph/compressed_sparse_row_graph.hpp>
#include <boost/graph/strong_components.hpp>
#include <numeric>

namespace qcn {

std::optional<std::vector<std::int32_t>> rank_points(Vertex point_count,
                                                     const std::vector<Precedence>& precedences,
                                                     const Stop& stop) {
  using Digraph = boost::compressed_sparse_row_graph<boost::directedS, boost::no_property, boost::no_property,
                                                     boost::no_property, Vertex, std::size_t>;
  std::vector<std::pair<Vertex, Vertex>> arcs;
  arcs.reserve(precedences.size());
  for (const Precedence& each : precedences) arcs.emplace_back(each.later, each.earlier);
  const Digraph digraph(boost::edges_are_unsorted_multi_pass, arcs.begin(), arcs.end(), point_count);
  std::vector<Vertex> component(point_count);
  // Arcs point backwards in time, so the components are numbered from the earliest.
  const Vertex component_count = boost::strong_components(
      digraph,
      boost::make_iterator_property_map(component.begin(), boost::get(boost::vertex_index, digraph)));
  stop.check();

  std::vector<Precedence> sorted = precedences;
  std::ranges::sort(sorted, {}, [&](const Precedence& each) { return component[each.later]; });
  std::vector<std::int32_t> component_rank(component_count);
  for (const Precedence& each : sorted) {
    if (each.strict && component[each.earlier] == component[each.later]) return std::nullopt;
    std::int32_t& rank = component_rank[component[each.later]];
    rank = std::max(rank, component_rank[component[each.earlier]] + (each.strict ? 1 : 0));
  }
  std::vector<std::int32_t> ranks(point_count);
  for (Vertex point = 0; point < point_count; ++point) ranks[point] = component_rank[component[point]];
  return ranks;
}

}  // namespace qcn
