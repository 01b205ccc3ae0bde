#include "network/labelled_graph.hpp"

#include <algorithm>

#include "support/sorted_set.hpp"

namespace qcn {

LabelledGraph subgraph(const LabelledGraph& network, std::span<const std::uint32_t> edges) {
  std::vector<Vertex> vertices;
  for (const std::uint32_t index : edges)
    vertices.insert(vertices.end(), {network.graph.edges[index].from, network.graph.edges[index].to});
  vertices = sorted_set(std::move(vertices));
  const auto renumbered = [&](Vertex vertex) {
    return static_cast<Vertex>(std::ranges::lower_bound(vertices, vertex) - vertices.begin());
  };
  LabelledGraph part{
      network.calculus, {static_cast<Vertex>(vertices.size()), {}}, network.labels.gather(edges)};
  for (const std::uint32_t index : edges)
    part.graph.edges.push_back(
        {renumbered(network.graph.edges[index].from), renumbered(network.graph.edges[index].to)});
  return part;
}

}  // namespace qcn
