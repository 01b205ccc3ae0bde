#include "graph/blocks.hpp"

#include <boost/graph/adjacency_list.hpp>
#include <boost/graph/biconnected_components.hpp>

#include "graph/stoppable_map.hpp"

namespace qcn {

Blocks find_blocks(const Graph& graph, const Stop& stop) {
  using Indexed =
      boost::adjacency_list<boost::vecS, boost::vecS, boost::undirectedS, boost::no_property, std::uint32_t>;
  Indexed indexed(graph.vertex_count);
  for (std::uint32_t index = 0; index < graph.edges.size(); ++index) {
    stop.check_sometimes(index);
    boost::add_edge(graph.edges[index].from, graph.edges[index].to, index, indexed);
  }
  std::vector<std::uint32_t> block_of(graph.edges.size());
  const auto index_of = [&](const Indexed::edge_descriptor& edge) { return indexed[edge]; };
  const StoppableMap<Indexed::edge_descriptor, decltype(index_of)> map{block_of.data(), index_of, &stop};
  const auto count = static_cast<std::uint32_t>(boost::biconnected_components(indexed, map));
  return {count, Buckets<std::uint32_t>(count, [&](auto add) {
            for (std::uint32_t index = 0; index < block_of.size(); ++index) add(block_of[index], index);
          })};
}

Blocks as_one_block(const Graph& graph) {
  return {1, Buckets<std::uint32_t>(1, [&](auto add) {
            for (std::uint32_t index = 0; index < graph.edges.size(); ++index) add(0, index);
          })};
}

}  // namespace qcn
