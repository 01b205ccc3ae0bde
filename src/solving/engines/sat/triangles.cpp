#include "solving/engines/sat/triangles.hpp"

#include <fmt/format.h>

#include <numeric>

#include "base/graph/triangulation.hpp"
#include "solving/engines/sat/network_encoding.hpp"

namespace qcn::sat {
namespace {

void require_room(double clauses) {
  constexpr double most_clauses = 30e6;
  if (clauses <= most_clauses) return;
  throw TooLarge(
      fmt::format("the SAT encoding needs at least {:.0f} million clauses, over its limit of {} million",
                  clauses / 1e6, most_clauses / 1e6));
}

}  // namespace

Triangles::Triangles(const LabelledGraph& network, double clauses_per_triangle, const Stop& stop) {
  const Vertex size = network.graph.vertex_count;
  std::vector<Vertex> position(size);
  std::iota(position.begin(), position.end(), 0);
  std::vector<Vertex> vertex_at = position;
  Graph filled;
  if (network.calculus->closure_decides()) {
    position = maximum_cardinality_search(network.graph, stop);
    const std::uint64_t edge_count = count_triangulated_edges(network.graph, position, stop);
    require_room(static_cast<double>(edge_count) * 10);
    filled = triangulate(network.graph, position, stop);
  } else {
    require_room(5.0 * size * size);
    filled = complete_graph(size);
  }
  for (Vertex vertex = 0; vertex < size; ++vertex) vertex_at[position[vertex]] = vertex;
  remaining_neighbours_.resize(size);
  double triangles = 0;
  for (const Edge& edge : filled.edges) {
    const Vertex kept = vertex_at[edge.from];
    const Vertex eliminated = vertex_at[edge.to];
    triangles += static_cast<double>(remaining_neighbours_[eliminated].size());
    remaining_neighbours_[eliminated].push_back(kept);
    edges_.push_back(upwards({kept, eliminated}));
  }
  require_room(triangles * clauses_per_triangle);
  std::ranges::sort(edges_);
}

}  // namespace qcn::sat
