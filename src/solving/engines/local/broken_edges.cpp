#include "solving/engines/local/broken_edges.hpp"

#include <cmath>

#include "model/calculus/endpoints.hpp"
#include "solving/engines/local/zones.hpp"
#include "solving/order/placed_points.hpp"

namespace qcn::local {
namespace {

// Places are whole numbers, so that they compare exactly.
constexpr double usual_gap = 1 << 24U;

class BrokenZones {
 public:
  explicit BrokenZones(const CalculusData& calculus) {
    for (unsigned first = 0; first < Neighbourhood::zone_count; ++first) {
      for (unsigned last = first; last < Neighbourhood::zone_count; ++last) {
        const Extent moving{start_in_zone[first], end_in_zone[last]};
        const std::uint32_t bit = 1U << (Neighbourhood::zone_count * first + last);
        // A zone that is a single point has no room for both endpoints.
        if (moving.start == moving.end) continue;
        forwards_[calculus.derived<Endpoints>().relate(moving, zoned_neighbour)] |= bit;
        backwards_[calculus.derived<Endpoints>().relate(zoned_neighbour, moving)] |= bit;
      }
    }
  }

  // The zones that break the label: first if the edge's `from` moves, and then if its `to` does.
  [[nodiscard]] std::pair<std::uint32_t, std::uint32_t> of(NarrowRelation label) const {
    std::pair broken(~0U, ~0U);
    for (const BaseRelation base : label)
      broken = {broken.first & ~forwards_[base], broken.second & ~backwards_[base]};
    return broken;
  }

 private:
  std::array<std::uint32_t, NarrowRelation::capacity> forwards_{};
  std::array<std::uint32_t, NarrowRelation::capacity> backwards_{};
};

}  // namespace

BrokenEdges::BrokenEdges(const LabelledGraph& pairs, std::span<const Extent> start, std::uint64_t seed)
    : links_(pairs.graph.vertex_count,
             [&, &zones = pairs.calculus->derived<BrokenZones>()](auto add) {
               for (std::uint32_t edge = 0; edge < pairs.graph.edges.size(); ++edge) {
                 const auto [from, to] = pairs.graph.edges[edge];
                 const auto [forwards, backwards] = zones.of(pairs.labels.get<NarrowRelation>(edge));
                 add(from, {to, edge, forwards});
                 add(to, {from, edge, backwards});
               }
             }),
      edges_(pairs.graph.edges.size()),
      random_(seed) {
  place_all(start.empty() ? std::vector(pairs.graph.vertex_count, Extent{0, 1}) : start);
  for (Vertex vertex = 0; vertex < places_.size(); ++vertex) note_state(vertex);
}

void BrokenEdges::place_all(std::span<const Extent> timeline) {
  places_.clear();
  for (const Extent extent : timeline) places_.push_back({extent.start * usual_gap, extent.end * usual_gap});
  work_ += 100 * timeline.size();
}

std::vector<Extent> BrokenEdges::timeline() const {
  std::vector<order::PlacedPoints::Place> places;
  for (const auto& [start, end] : places_)
    places.insert(places.end(), {std::llround(start), std::llround(end)});
  return order::as_timeline(places, true);
}

// A vertex with more edges than a Neighbourhood holds looks at a run of them, from a random one on.
void BrokenEdges::look_around(Vertex vertex) {
  const std::span<const Link> links = links_[vertex];
  around_.size = static_cast<unsigned>(std::min<std::size_t>(links.size(), Neighbourhood::capacity));
  std::size_t next = links.size() > around_.size ? random_.below(links.size()) : 0;
  for (std::size_t index = 0; index < around_.size; ++index, next = next + 1 == links.size() ? 0 : next + 1) {
    const Link& link = links[next];
    around_.endpoints[2 * index] = places_[link.other][0];
    around_.endpoints[2 * index + 1] = places_[link.other][1];
    around_.weights[index] = edges_[link.edge].weight;
    around_.broken_zones[index] = link.broken_zones;
  }
}

// In a gap, the place is somewhere in the given quarter, so that a start and an end can share the gap. NaN if
// there is no room.
double BrokenEdges::place_in(Slot slot, double quarter) {
  if (slot.low == slot.high) return slot.low;
  if (std::isinf(slot.low)) slot.low = slot.high - usual_gap;
  if (std::isinf(slot.high)) slot.high = slot.low + usual_gap;
  constexpr double farthest = 0x1p52;
  if (slot.high - slot.low < 8 || std::max(-slot.low, slot.high) > farthest) return std::nan("");
  const auto width = static_cast<std::int64_t>((slot.high - slot.low) / 4);
  const double fraction = static_cast<double>(random_.next() >> 40U) * 0x1p-24;
  return slot.low + quarter * static_cast<double>(width) +
         static_cast<double>(static_cast<std::int64_t>(fraction * static_cast<double>(width)));
}

void BrokenEdges::move(Vertex vertex) {
  for (;; place_all(timeline())) {
    look_around(vertex);
    const auto [start, end] = best_place(around_, random_.next(), target_);
    const std::array place{place_in(start, 1), place_in(end, 2)};
    work_ += 150 + around_.size * (20 + 2 * around_.size) + 10 * links_[vertex].size();
    if (std::isnan(place[0] + place[1])) continue;
    places_[vertex] = place;
    return note_state(vertex);
  }
}

void BrokenEdges::note_state(Vertex vertex) {
  const auto [start, end] = places_[vertex];
  for (const Link& link : links_[vertex]) {
    const auto [first, last] = places_[link.other];
    const unsigned zones =
        Neighbourhood::zone_count * zone_of(start, first, last) + zone_of(end, first, last);
    std::uint32_t& place = edges_[link.edge].place;
    if (((link.broken_zones >> zones & 1U) != 0) == (place != unlisted)) continue;
    if (place == unlisted) {
      place = static_cast<std::uint32_t>(broken_.size());
      broken_.push_back(link.edge);
      continue;
    }
    broken_[place] = broken_.back();
    edges_[broken_.back()].place = place;
    broken_.pop_back();
    place = unlisted;
  }
}

void BrokenEdges::halve_weights() {
  for (EdgeState& edge : edges_) edge.weight = 1 + (edge.weight - 1) / 2;
}

}  // namespace qcn::local
