#include "model/problem/labelled_graph.hpp"

#include <algorithm>

#include "base/utility/sorted_set.hpp"

namespace qcn {

namespace {

// For a large share of the graph, a table over all its vertices is cheaper than sorting. For each of many
// small blocks, such a table would take quadratic time.
bool is_large_share(const Graph& graph, std::span<const std::uint32_t> edges) {
  return 32 * edges.size() > graph.vertex_count;
}

}  // namespace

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
  if (!is_large_share(graph, edges)) {
    for (const std::uint32_t index : edges)
      vertices.insert(vertices.end(), {graph.edges[index].from, graph.edges[index].to});
    return sorted_set(std::move(vertices));
  }
  std::vector<bool> is_an_end(graph.vertex_count);
  for (const std::uint32_t index : edges)
    is_an_end[graph.edges[index].from] = is_an_end[graph.edges[index].to] = true;
  for (Vertex vertex = 0; vertex < graph.vertex_count; ++vertex) {
    if (is_an_end[vertex]) vertices.push_back(vertex);
  }
  return vertices;
}

LabelledGraph subgraph(const LabelledGraph& network, std::span<const std::uint32_t> edges) {
  const std::vector<Vertex> vertices = vertices_of(network.graph, edges);
  std::vector<Vertex> new_numbers(is_large_share(network.graph, edges) ? network.graph.vertex_count : 0);
  for (Vertex number = 0; !new_numbers.empty() && number < vertices.size(); ++number)
    new_numbers[vertices[number]] = number;
  const auto renumbered = [&](Vertex vertex) {
    return new_numbers.empty() ? index_in(vertices, vertex) : new_numbers[vertex];
  };
  LabelledGraph smaller{
      network.calculus, {static_cast<Vertex>(vertices.size()), {}}, network.labels.gather(edges)};
  smaller.graph.edges.reserve(edges.size());
  for (const std::uint32_t index : edges)
    smaller.graph.edges.push_back(
        {renumbered(network.graph.edges[index].from), renumbered(network.graph.edges[index].to)});
  return smaller;
}

}  // namespace qcn
