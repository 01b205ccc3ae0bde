#pragma once

#include <array>
#include <span>
#include <vector>

#include "base/graph/buckets.hpp"
#include "base/utility/random.hpp"
#include "model/problem/problem.hpp"
#include "solving/order/placed_points.hpp"

namespace qcn::local {

// What each base relation costs on one edge. At most 2^27.
using EdgeCosts = std::array<std::int32_t, 13>;

// A timeline of a problem's intervals or points, and the one move of the local search: take one variable out,
// and put it back where its edges cost least.
//
// The endpoints of the variable's neighbours cut the line into slots: those points, and the gaps between
// them. An edge's relation depends only on which of five zones the start and the end lie in: before, at,
// inside, at the end of, or after the neighbour. So for one start slot the cost is a step function of the end
// slot, and moving the start on changes a few steps.
class Placement {
 public:
  // `start` is a timeline, or empty for one in which all coincide. The problem must outlive this.
  Placement(const Problem& problem, std::span<const Extent> start, std::uint64_t seed);

  // The caller sets these two, by edge. An edge costs its weight, which is at most 2^12, times the cost of
  // its relation.
  std::vector<EdgeCosts> costs;
  std::vector<std::int32_t> weights;

  [[nodiscard]] std::span<const std::uint32_t> edges_at(Vertex vertex) const { return edges_at_[vertex]; }
  [[nodiscard]] BaseRelation relation(std::uint32_t edge) const { return relations_[edge]; }
  // The cost of the edge's current relation, without the weight.
  [[nodiscard]] std::int32_t cost(std::uint32_t edge) const { return costs[edge][relations_[edge]]; }
  [[nodiscard]] std::vector<Extent> timeline() const { return order::as_timeline(places_, are_intervals_); }
  // The places that moves have scored so far.
  [[nodiscard]] std::uint64_t work() const { return work_; }

  // Puts the vertex where its edges cost least. Among places that cost the same it picks at random.
  void move(Vertex vertex);

 private:
  using Place = order::PlacedPoints::Place;
  static constexpr unsigned zone_count = 5;

  // One edge of the moving variable.
  struct Neighbour {
    std::uint32_t edge;
    bool is_forwards;  // does the edge lead from the moving variable?
    std::array<std::uint32_t, zone_count>
        first;  // slot of each zone; an empty zone starts where the next does
  };
  struct ZoneChange {
    std::uint32_t slot;
    std::uint32_t neighbour;
    std::uint32_t zone;
  };

  void spread_out(std::span<const Extent> timeline);
  [[nodiscard]] BaseRelation placed_relation(std::uint32_t edge) const;
  void cut_into_slots(Vertex vertex);
  [[nodiscard]] std::int64_t cost_in(const Neighbour& neighbour, unsigned start_zone,
                                     unsigned end_zone) const;
  [[nodiscard]] std::pair<std::uint32_t, std::uint32_t> best_slots_for_interval();
  [[nodiscard]] std::uint32_t best_slot_for_point();
  [[nodiscard]] Place place_in(std::uint32_t slot, unsigned quarter);

  const Problem* problem_;
  bool are_intervals_;
  std::array<std::array<std::array<std::uint8_t, zone_count>, zone_count>, 2>
      by_zones_{};  // [is_forwards][start][end]
  Buckets<std::uint32_t> edges_at_;
  std::vector<Place> places_;  // by endpoint
  std::vector<std::uint8_t> relations_;
  Random random_;
  std::uint64_t work_ = 0;
  bool is_crowded_ = false;

  // These belong to the move under way. Slot 2i + 1 is cuts_[i], and slot 2i the gap before it.
  std::vector<Place> cuts_;
  std::vector<Neighbour> neighbours_;
  std::vector<ZoneChange> changes_;
  std::vector<std::int64_t> steps_;
};

}  // namespace qcn::local
