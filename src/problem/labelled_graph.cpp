#include "problem/labelled_graph.hpp"

#include <algorithm>

#include "support/sorted_set.hpp"

namespace qcn {

LabelledGraph unlabelled(const CalculusData& calculus, Graph graph) {
  LabelledGraph loose{&calculus, std::move(graph), RelationList(calculus.size())};
  for (std::size_t edge = 0; edge < loose.graph.edges.size(); ++edge)
    loose.labels.push_back(calculus.universal());
  return loose;
}

LabelledGraph with_bases(const CalculusData& calculus, Graph graph, const std::vector<BaseRelation>& bases) {
  LabelledGraph scenario{&calculus, std::move(graph), RelationList(calculus.size())};
  for (const BaseRelation base : bases) scenario.labels.push_back(Relation::only(base));
  return scenario;
}

std::vector<Vertex> vertices_of(const Graph& graph, std::span<const std::uint32_t> edges) {
  std::vector<Vertex> vertices;
  for (const std::uint32_t index : edges)
    vertices.insert(vertices.end(), {graph.edges[index].from, graph.edges[index].to});
  return sorted_set(std::move(vertices));
}

LabelledGraph subgraph(const LabelledGraph& network, std::span<const std::uint32_t> edges) {
  const std::vector<Vertex> vertices = vertices_of(network.graph, edges);
  LabelledGraph part{
      network.calculus, {static_cast<Vertex>(vertices.size()), {}}, network.labels.gather(edges)};
  for (const std::uint32_t index : edges)
    part.graph.edges.push_back({index_in(vertices, network.graph.edges[index].from),
                                index_in(vertices, network.graph.edges[index].to)});
  return part;
}

}  // namespace qcn
