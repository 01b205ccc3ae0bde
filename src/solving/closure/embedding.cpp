#include "solving/closure/embedding.hpp"

#include <fmt/format.h>

#include <numeric>

#include "base/errors/error.hpp"
#include "base/graph/triangulation.hpp"

namespace qcn {
namespace {

constexpr double gibibyte = 1 << 30;
constexpr double memory_budget = 4 * gibibyte;

void require_room(const LabelledGraph& network, std::uint64_t edge_count) {
  const unsigned size = network.calculus->size();
  double label_bytes = size <= WideRelation::capacity ? sizeof(WideRelation) : sizeof(Relation);
  if (has_narrow_kernel(*network.calculus)) label_bytes = sizeof(NarrowRelation);
  const double vertices = network.graph.vertex_count;
  // A cell has a label and an edge number. An edge has its ends, its scores and a few changes on the trail.
  const double bytes = vertices * vertices * (label_bytes + 4) +
                       static_cast<double>(edge_count) * (24 + 8 * (8 + 2 * label_bytes));
  if (bytes <= memory_budget) return;
  throw TooLarge(fmt::format("closure on {} variables needs at least {:.1f} GiB, over its limit of {} GiB",
                             network.graph.vertex_count, bytes / gibibyte, memory_budget / gibibyte));
}

}  // namespace

Embedding embed(const LabelledGraph& network, GraphKind kind, const Stop& stop) {
  const std::uint64_t vertices = network.graph.vertex_count;
  Embedding embedding;
  if (kind == GraphKind::complete) {
    require_room(network, vertices * (vertices - 1) / 2);
    embedding.position.resize(vertices);
    std::iota(embedding.position.begin(), embedding.position.end(), 0);
    embedding.graph = complete_graph(network.graph.vertex_count);
  } else {
    require_room(network, network.graph.edges.size());
    embedding.position = maximum_cardinality_search(network.graph, stop);
    constexpr Vertex always_fits = 1000;
    if (vertices > always_fits)
      require_room(network, count_triangulated_edges(network.graph, embedding.position, stop));
    embedding.graph = triangulate(network.graph, embedding.position, stop);
  }
  return embedding;
}

}  // namespace qcn
