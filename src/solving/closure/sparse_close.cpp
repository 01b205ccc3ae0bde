#include "solving/closure/sparse_close.hpp"

#include <fmt/format.h>

#include <algorithm>

#include "base/errors/error.hpp"
#include "base/graph/minimum_degree.hpp"
#include "base/graph/triangulation.hpp"
#include "solving/closure/embedding.hpp"
#include "solving/closure/sparse_labels.hpp"

namespace qcn {
namespace {

// Each triangle of G belongs to whichever of its vertices is eliminated first. The triangle can change
// nothing unless one of its two labels at that vertex is not universal.
class Sweeps {
 public:
  Sweeps(const LabelledGraph& network, Embedding embedding, const Stop& stop)
      : stop_(&stop),
        labels_(network, stop),
        vertex_at_(embedding.vertices()),
        chordal_(std::move(embedding.graph)) {
    for (Vertex position = chordal_.vertex_count; position-- > 0;) labels_.eliminate(vertex_at_[position]);
  }

  // Sweeps the vertices in the order of elimination and back again, until nothing changes.
  bool close() {
    for (bool is_backwards = false; std::exchange(has_changed_, false); is_backwards = !is_backwards) {
      for (Vertex turn = 0; turn < chordal_.vertex_count; ++turn) {
        if (!close_at(is_backwards ? turn : chordal_.vertex_count - 1 - turn)) return false;
      }
    }
    return true;
  }

  [[nodiscard]] LabelledGraph result(const CalculusData& calculus) const {
    LabelledGraph closed{&calculus, {chordal_.vertex_count, {}}, RelationList(calculus.size())};
    for (Vertex vertex = 0; vertex < chordal_.vertex_count; ++vertex) {
      labels_.for_each_neighbour(vertex, [&](Vertex other, NarrowRelation label) {
        closed.graph.edges.push_back(upwards({vertex, other}));
        closed.labels.push_back(Relation(vertex < other ? label : labels_.converse(label)));
      });
    }
    return closed;
  }

 private:
  bool close_at(Vertex position) {
    const Vertex vertex = vertex_at_[position];
    stored_.clear();
    labels_.for_each_neighbour(vertex,
                               [&](Vertex other, NarrowRelation /*label*/) { stored_.push_back(other); });
    for (const Edge edge : std::ranges::equal_range(chordal_.edges, position, {}, &Edge::to)) {
      const Vertex third = vertex_at_[edge.from];
      for (const Vertex other : stored_) {
        stop_->check_sometimes(++steps_);
        if (other != third && !(revise({vertex, third}, other) && revise({other, third}, vertex)))
          return false;
      }
    }
    return true;
  }

  bool revise(Edge edge, Vertex via) {
    const NarrowRelation second = labels_.label({via, edge.to});
    if (second == labels_.universal()) return true;
    const NarrowRelation before = labels_.label(edge);
    const NarrowRelation after = before & labels_.compose(labels_.label({edge.from, via}), second);
    if (after != before) labels_.set(edge, after);
    has_changed_ = has_changed_ || after != before;
    return !after.empty();
  }

  const Stop* stop_;
  SparseLabels labels_;
  std::vector<Vertex> vertex_at_;
  Graph chordal_;
  std::vector<Vertex> stored_;
  bool has_changed_ = true;
  std::uint64_t steps_ = 0;
};

}  // namespace

std::optional<LabelledGraph> close_sparsely(const LabelledGraph& network, const Stop& stop) {
  constexpr std::uint64_t most_edges = 100'000'000;
  Embedding embedding{{}, minimum_degree_positions(network.graph)};
  if (count_triangulated_edges(network.graph, embedding.position, stop) >= most_edges)
    throw TooLarge(
        fmt::format("the triangulation of {} variables has more edges than the limit of 100 million",
                    network.graph.vertex_count));
  embedding.graph = triangulate(network.graph, embedding.position, stop);
  Sweeps sweeps(network, std::move(embedding), stop);
  if (!sweeps.close()) return std::nullopt;
  return sweeps.result(*network.calculus);
}

}  // namespace qcn
