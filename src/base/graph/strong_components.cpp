#include "base/graph/strong_components.hpp"

#include <boost/graph/compressed_sparse_row_graph.hpp>
#include <boost/graph/strong_components.hpp>

namespace qcn {

std::vector<Vertex> strong_components(Vertex vertex_count, const std::vector<Edge>& arcs) {
  using Digraph = boost::compressed_sparse_row_graph<boost::directedS, boost::no_property, boost::no_property,
                                                     boost::no_property, Vertex>;
  std::vector<std::pair<Vertex, Vertex>> pairs;
  pairs.reserve(arcs.size());
  for (const auto [from, to] : arcs) pairs.emplace_back(from, to);
  const Digraph graph(boost::edges_are_unsorted_multi_pass, pairs.begin(), pairs.end(), vertex_count);
  std::vector<Vertex> components(vertex_count);
  if (vertex_count > 0)
    boost::strong_components(
        graph, boost::make_iterator_property_map(components.begin(), get(boost::vertex_index, graph)));
  return components;
}

}  // namespace qcn
