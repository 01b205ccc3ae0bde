#include <gtest/gtest.h>

#include <algorithm>
#include <set>

#include "base/graph/triangulation.hpp"
#include "generators/graph_models.hpp"

namespace qcn::test {
namespace {

// Eliminates the vertices from the last, joining each one's remaining neighbours.
std::set<Edge> elimination_game(const Graph& graph, const std::vector<Vertex>& position) {
  std::set<Edge> edges;
  for (const auto [from, to] : graph.edges)
    edges.insert({std::min(position[from], position[to]), std::max(position[from], position[to])});
  for (Vertex last = graph.vertex_count; last-- > 0;) {
    for (Vertex b = 0; b < last; ++b) {
      for (Vertex a = 0; a < b; ++a) {
        if (edges.contains({a, last}) && edges.contains({b, last})) edges.insert({a, b});
      }
    }
  }
  return edges;
}

TEST(Triangulation, EqualsTheEliminationGameAndLeavesChordalGraphsAlone) {
  Random random(1);
  for (std::uint64_t edge_count = 0; edge_count < 60; ++edge_count) {
    const Graph graph = random_graph(16, edge_count, random);
    const std::vector<Vertex> position = maximum_cardinality_search(graph);
    const Graph chordal = triangulate(graph, position);
    const std::set<Edge> expected = elimination_game(graph, position);
    EXPECT_EQ(std::set<Edge>(chordal.edges.begin(), chordal.edges.end()), expected);
    EXPECT_EQ(count_triangulated_edges(graph, position), expected.size());
    EXPECT_EQ(triangulate(chordal, maximum_cardinality_search(chordal)).edges.size(), expected.size());
  }
}

}  // namespace
}  // namespace qcn::test
