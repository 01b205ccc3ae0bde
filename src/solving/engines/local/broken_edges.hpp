#pragma once

#include <span>
#include <vector>

#include "base/graph/buckets.hpp"
#include "base/utility/random.hpp"
#include "model/problem/labelled_graph.hpp"
#include "qcn/answer.hpp"
#include "solving/engines/local/best_place.hpp"

namespace qcn::local {

// A timeline of intervals, and the edges that it breaks. It makes the same move as Placement, but every edge
// is simply kept or broken, so the costs fit in 32-bit vector lanes.
class BrokenEdges {
 public:
  // One end of an edge.
  struct Link {
    Vertex other;
    std::uint32_t edge;
    std::uint32_t broken_zones;  // as in Neighbourhood
  };

  // `start` is a timeline, or empty for one in which all coincide.
  BrokenEdges(const LabelledGraph& pairs, std::span<const Extent> start, std::uint64_t seed);

  [[nodiscard]] const std::vector<std::uint32_t>& broken() const { return broken_; }
  [[nodiscard]] bool is_broken(std::uint32_t edge) const { return edges_[edge].place != unlisted; }
  [[nodiscard]] std::span<const Link> links_of(Vertex vertex) const { return links_[vertex]; }
  [[nodiscard]] std::vector<Extent> timeline() const;
  // The work so far, as Solver::work() counts it.
  [[nodiscard]] std::uint64_t work() const { return work_; }

  // Puts the vertex where its broken edges weigh least. Among equal places it picks at random.
  void move(Vertex vertex);

  void add_weight(std::uint32_t edge) {
    edges_[edge].weight = std::min(edges_[edge].weight + 1, Neighbourhood::heaviest);
  }
  void halve_weights();

 private:
  static constexpr std::uint32_t unlisted = ~0U;

  struct EdgeState {
    std::int32_t weight = 1;
    std::uint32_t place = unlisted;  // in broken_
  };

  void place_all(std::span<const Extent> timeline);
  void look_around(Vertex vertex);
  double place_in(Slot slot, double quarter);
  void note_state(Vertex vertex);

  Buckets<Link> links_;
  std::vector<std::array<double, 2>> places_;
  std::vector<EdgeState> edges_;
  std::vector<std::uint32_t> broken_;
  Neighbourhood around_{};
  Random random_;
  VectorTarget target_ = best_vector_target();
  std::uint64_t work_ = 0;
};

}  // namespace qcn::local
