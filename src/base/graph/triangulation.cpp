#include "base/graph/triangulation.hpp"

#include <algorithm>
#include <boost/graph/compressed_sparse_row_graph.hpp>
#include <boost/range/iterator_range.hpp>
#include <limits>
#include <numeric>
#include <queue>

namespace qcn {
namespace {

// Holds each edge in both directions.
using Adjacency = boost::compressed_sparse_row_graph<boost::directedS, boost::no_property, boost::no_property,
                                                     boost::no_property, Vertex, std::uint32_t>;

template <class Rename>
Adjacency adjacency_of(const Graph& graph, Rename rename) {
  std::vector<std::pair<Vertex, Vertex>> arcs;
  arcs.reserve(2 * graph.edges.size());
  for (const Edge& edge : graph.edges) {
    arcs.emplace_back(rename(edge.from), rename(edge.to));
    arcs.emplace_back(rename(edge.to), rename(edge.from));
  }
  return {boost::edges_are_unsorted_multi_pass, arcs.begin(), arcs.end(), graph.vertex_count};
}

auto neighbours(Vertex vertex, const Adjacency& adjacency) {
  return boost::make_iterator_range(boost::adjacent_vertices(vertex, adjacency));
}

// Visits each edge of the triangulation, until `visit` returns false.
template <class Visit>
void for_each_chordal_edge(const Graph& graph, const std::vector<Vertex>& position, const Stop& stop,
                           Visit visit) {
  const Adjacency adjacency = adjacency_of(graph, [&](Vertex vertex) { return position[vertex]; });
  // An eliminated vertex hands its neighbours to its follower, which is the first of those neighbours to be
  // eliminated.
  std::vector<Vertex> follower(graph.vertex_count);
  std::vector<Vertex> joined_to(graph.vertex_count);
  std::uint64_t steps = 0;
  for (Vertex current = graph.vertex_count; current-- > 0;) {
    follower[current] = joined_to[current] = current;
    for (auto earlier : neighbours(current, adjacency)) {
      if (earlier < current) continue;
      for (; joined_to[earlier] != current; earlier = follower[earlier]) {
        joined_to[earlier] = current;
        stop.check_sometimes(++steps);
        if (!visit(Edge{current, earlier})) return;
      }
      if (follower[earlier] == earlier) follower[earlier] = current;
    }
  }
}

}  // namespace

std::vector<Vertex> maximum_cardinality_search(const Graph& graph, const Stop& stop) {
  constexpr Vertex unvisited = std::numeric_limits<Vertex>::max();
  const Adjacency adjacency = adjacency_of(graph, std::identity());
  std::vector<Vertex> position(graph.vertex_count, unvisited);
  std::vector<Vertex> visited_neighbours(graph.vertex_count);
  // Ties go to the lowest vertex, so the order does not depend on that of the edges.
  std::priority_queue<std::pair<Vertex, Vertex>> candidates;
  for (Vertex vertex = 0; vertex < graph.vertex_count; ++vertex) candidates.emplace(0, ~vertex);
  for (Vertex visited = 0; visited < graph.vertex_count;) {
    const Vertex vertex = ~candidates.top().second;
    candidates.pop();
    if (position[vertex] != unvisited) continue;
    stop.check_sometimes(visited);
    position[vertex] = visited++;
    for (const auto other : neighbours(vertex, adjacency)) {
      if (position[other] == unvisited) candidates.emplace(++visited_neighbours[other], ~other);
    }
  }
  return position;
}

Graph triangulate(const Graph& graph, const std::vector<Vertex>& position, const Stop& stop) {
  // Edges come with falling `from`, so filling each vertex's range from its end sorts them.
  std::vector<std::size_t> range_end(graph.vertex_count + 1);
  for_each_chordal_edge(graph, position, stop, [&](Edge edge) {
    ++range_end[edge.to];
    return true;
  });
  std::partial_sum(range_end.begin(), range_end.end(), range_end.begin());
  Graph chordal{graph.vertex_count, std::vector<Edge>(range_end.back())};
  for_each_chordal_edge(graph, position, stop, [&](Edge edge) {
    chordal.edges[--range_end[edge.to]] = edge;
    return true;
  });
  return chordal;
}

std::uint64_t count_triangulated_edges(const Graph& graph, const std::vector<Vertex>& position,
                                       const Stop& stop) {
  std::uint64_t count = 0;
  for_each_chordal_edge(graph, position, stop, [&](Edge /*edge*/) { return ++count < 100'000'000; });
  return count;
}

Graph complete_graph(Vertex vertex_count) {
  Graph complete{vertex_count, {}};
  for (Vertex to = 0; to < vertex_count; ++to) {
    for (Vertex from = 0; from < to; ++from) complete.edges.push_back({from, to});
  }
  return complete;
}

}  // namespace qcn
