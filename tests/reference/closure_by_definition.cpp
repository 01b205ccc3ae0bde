#include "reference/closure_by_definition.hpp"

namespace qcn::test {
namespace {

Relation supported(const Relation& label, const Relation& first, const Relation& second,
                   const CalculusData& calculus) {
  Relation composed;
  for (const BaseRelation a : first) {
    for (const BaseRelation b : second) composed |= calculus.compose(a, b);
    if (label.within(composed)) break;
  }
  return label & composed;
}

}  // namespace

std::optional<LabelledGraph> closure_by_definition(const LabelledGraph& network) {
  const CalculusData& calculus = *network.calculus;
  const Vertex size = network.graph.vertex_count;
  std::vector matrix(size, std::vector(size, calculus.universal()));
  for (std::size_t index = 0; index < network.graph.edges.size(); ++index) {
    const auto [from, to] = network.graph.edges[index];
    matrix[from][to] = network.labels.get(index);
    matrix[to][from] = calculus.converse(matrix[from][to]);
  }
  for (bool has_changed = true; std::exchange(has_changed, false);) {
    for (Vertex triple = 0; triple < size * size * size; ++triple) {
      const Vertex i = triple % size;
      const Vertex k = triple / size % size;
      const Vertex j = triple / size / size;
      if (i == j || j == k || i >= k) continue;
      const Relation label = supported(matrix[i][k], matrix[i][j], matrix[j][k], calculus);
      if (label.empty()) return std::nullopt;
      has_changed = has_changed || label != matrix[i][k];
      matrix[i][k] = label;
      matrix[k][i] = calculus.converse(label);
    }
  }
  LabelledGraph closed{&calculus, {size, {}}, RelationList(calculus.size())};
  for (Vertex to = 0; to < size; ++to) {
    for (Vertex from = 0; from < to; ++from) {
      closed.graph.edges.push_back({from, to});
      closed.labels.push_back(matrix[from][to]);
    }
  }
  return closed;
}

}  // namespace qcn::test
