#include "solving/engines/local/placement.hpp"

#include <algorithm>
#include <limits>

#include "base/errors/assert.hpp"
#include "model/calculus/endpoints.hpp"
#include "solving/engines/local/zones.hpp"

namespace qcn::local {
namespace {

constexpr std::int64_t gap_width = std::int64_t{1} << 31U;
// Costs are scaled by this, and random numbers below it break the ties.
constexpr std::int64_t tie_range = 256;

}  // namespace

Placement::Placement(const Problem& problem, std::span<const Extent> start, std::uint64_t seed)
    : costs(problem.edge_count()),
      weights(problem.edge_count(), 1),
      problem_(&problem),
      are_intervals_(problem.calculus().domain() == Domain::intervals),
      edges_at_(problem.pairs().graph.vertex_count,
                [&](auto add) {
                  for (std::uint32_t edge = 0; edge < problem.edge_count(); ++edge) {
                    add(problem.pairs().graph.edges[edge].from, edge);
                    add(problem.pairs().graph.edges[edge].to, edge);
                  }
                }),
      random_(seed) {
  const auto& endpoints = problem.calculus().derived<Endpoints>();
  const Extent neighbour{zoned_neighbour.start, are_intervals_ ? zoned_neighbour.end : zoned_neighbour.start};
  for (unsigned first = 0; first < zone_count; ++first) {
    for (unsigned last = first; last < zone_count; ++last) {
      const Extent moving{start_in_zone[first], are_intervals_ ? end_in_zone[last] : start_in_zone[first]};
      by_zones_[1][first][last] = static_cast<std::uint8_t>(endpoints.relate(moving, neighbour));
      by_zones_[0][first][last] = static_cast<std::uint8_t>(endpoints.relate(neighbour, moving));
    }
  }
  spread_out(start.empty()
                 ? std::vector(problem.pairs().graph.vertex_count, Extent{0, are_intervals_ ? 1 : 0})
                 : start);
  for (std::uint32_t edge = 0; edge < problem.edge_count(); ++edge)
    relations_.push_back(static_cast<std::uint8_t>(placed_relation(edge)));
}

void Placement::spread_out(std::span<const Extent> timeline) {
  places_.clear();
  for (const Extent extent : timeline)
    places_.insert(places_.end(), {extent.start * gap_width, extent.end * gap_width});
}

BaseRelation Placement::placed_relation(std::uint32_t edge) const {
  const auto [from, to] = problem_->pairs().graph.edges[edge];
  const auto zone = [&, other = std::size_t{2} * to](std::size_t point) {
    return zone_of(places_[point], places_[other], places_[other + 1]);
  };
  return by_zones_[1][zone(std::size_t{2} * from)][zone(std::size_t{2} * from + 1)];
}

void Placement::cut_into_slots(Vertex vertex) {
  // A move costs the square of the number of slots. So for a vertex with many edges, only a sample of the
  // neighbours and its own endpoints cut the line.
  constexpr std::size_t most_cutting = 128;
  const std::span<const std::uint32_t> edges = edges_at_[vertex];
  const auto other_start = [&](std::uint32_t edge) {
    const auto [from, to] = problem_->pairs().graph.edges[edge];
    return std::size_t{2} * (from ^ to ^ vertex);
  };
  cuts_.clear();
  for (std::size_t index = 0; index < std::min(edges.size(), most_cutting); ++index) {
    const std::size_t start = other_start(edges.size() <= most_cutting ? edges[index] : random_.pick(edges));
    cuts_.insert(cuts_.end(), {places_[start], places_[start + 1]});
  }
  if (edges.size() > most_cutting)
    cuts_.insert(cuts_.end(), {places_[std::size_t{2} * vertex], places_[std::size_t{2} * vertex + 1]});
  std::ranges::sort(cuts_);
  cuts_.erase(std::unique(cuts_.begin(), cuts_.end()), cuts_.end());

  // The first slot at a place and the first one after it. A place that cuts nothing is taken to end its gap.
  const auto slots_at = [&](Place place) {
    const auto index = static_cast<std::uint32_t>(std::ranges::lower_bound(cuts_, place) - cuts_.begin());
    return std::pair(2 * index + 1, 2 * index + (index < cuts_.size() && cuts_[index] == place ? 2 : 1));
  };
  neighbours_.clear();
  for (const std::uint32_t edge : edges) {
    const auto [at_start, inside] = slots_at(places_[other_start(edge)]);
    const auto [at_end, after] =
        are_intervals_ ? slots_at(places_[other_start(edge) + 1]) : std::pair(inside, inside);
    neighbours_.push_back(
        {edge, problem_->pairs().graph.edges[edge].from == vertex, {0, at_start, inside, at_end, after}});
  }
  // Each slot gets a tie-breaker of its own; the steps are differences.
  steps_.resize(2 * cuts_.size() + 2);
  std::int64_t previous = 0;
  std::uint64_t bits = 0;
  for (std::size_t slot = 0; slot < steps_.size(); ++slot, bits >>= 8U) {
    if (slot % 8 == 0) bits = random_.next();
    const auto noise = static_cast<std::int64_t>(bits % (tie_range / 2));
    steps_[slot] = noise - std::exchange(previous, noise);
  }
}

std::int64_t Placement::cost_in(const Neighbour& neighbour, unsigned start_zone, unsigned end_zone) const {
  const BaseRelation base =
      by_zones_[neighbour.is_forwards ? 1 : 0][start_zone][std::max(start_zone, end_zone)];
  return tie_range * weights[neighbour.edge] * costs[neighbour.edge][base];
}

std::pair<std::uint32_t, std::uint32_t> Placement::best_slots_for_interval() {
  // Changes one neighbour's share of the steps from those of one start zone to those of the next.
  const auto enter = [&](const Neighbour& neighbour, unsigned zone) {
    std::int64_t previous = 0;
    for (unsigned end_zone = zone; end_zone < zone_count; ++end_zone) {
      const std::int64_t change =
          cost_in(neighbour, zone, end_zone) - (zone == 0 ? 0 : cost_in(neighbour, zone - 1, end_zone));
      steps_[neighbour.first[end_zone]] += change - std::exchange(previous, change);
    }
  };
  changes_.clear();
  for (std::uint32_t index = 0; index < neighbours_.size(); ++index) {
    enter(neighbours_[index], 0);
    for (unsigned zone = 1; zone < zone_count; ++zone)
      changes_.push_back({neighbours_[index].first[zone], index, zone});
  }
  std::ranges::sort(changes_, {}, &ZoneChange::slot);

  const auto slot_count = static_cast<std::uint32_t>(2 * cuts_.size() + 1);
  std::int64_t least = std::numeric_limits<std::int64_t>::max();
  std::pair<std::uint32_t, std::uint32_t> best;
  auto change = changes_.begin();
  for (std::uint32_t start = 0; start < slot_count; ++start) {
    for (; change != changes_.end() && change->slot == start; ++change)
      enter(neighbours_[change->neighbour], change->zone);
    std::int64_t cost = steps_[start] + static_cast<std::int64_t>(random_.next() % (tie_range / 2));
    // Only a gap has room for both endpoints.
    if (start % 2 == 0 && cost < least) std::tie(least, best) = std::pair(cost, std::pair(start, start));
    for (std::uint32_t end = start + 1; end < slot_count; ++end) {
      cost += steps_[end];
      if (cost < least) [[unlikely]]
        std::tie(least, best) = std::pair(cost, std::pair(start, end));
    }
    steps_[start + 1] += steps_[start];
  }
  work_ += std::uint64_t{slot_count} * slot_count / 2;
  return best;
}

std::uint32_t Placement::best_slot_for_point() {
  for (const Neighbour& neighbour : neighbours_) {
    std::int64_t previous = 0;
    for (const unsigned zone : {0U, 1U, 4U}) {
      const std::int64_t cost = cost_in(neighbour, zone, zone);
      steps_[neighbour.first[zone]] += cost - std::exchange(previous, cost);
    }
  }
  steps_.pop_back();
  std::partial_sum(steps_.begin(), steps_.end(), steps_.begin());
  return static_cast<std::uint32_t>(std::ranges::min_element(steps_) - steps_.begin());
}

// In a gap, the place is somewhere in the second or third quarter, so that a start and an end can share the
// gap.
Placement::Place Placement::place_in(std::uint32_t slot, unsigned quarter) {
  const std::size_t index = slot / 2;
  if (slot % 2 != 0) return cuts_[index];
  const Place low = index == 0 ? cuts_.front() - gap_width : cuts_[index - 1];
  const Place width = ((index == cuts_.size() ? cuts_.back() + gap_width : cuts_[index]) - low) / 4;
  is_crowded_ = is_crowded_ || width == 0;
  return low + quarter * width + (width == 0 ? 0 : random_.below(width));
}

void Placement::move(Vertex vertex) {
  if (edges_at_[vertex].empty()) return;
  cut_into_slots(vertex);
  std::pair<std::uint32_t, std::uint32_t> slots;
  if (are_intervals_) {
    slots = best_slots_for_interval();
  } else {
    slots.first = best_slot_for_point();
  }
  const Place start = place_in(slots.first, 1);
  const Place end = are_intervals_ ? place_in(slots.second, 2) : start;
  if (std::exchange(is_crowded_, false)) {
    spread_out(timeline());
    work_ += 64 * places_.size();
    return move(vertex);
  }
  QCN_ASSERT(are_intervals_ ? start < end : start == end);
  places_[std::size_t{2} * vertex] = start;
  places_[std::size_t{2} * vertex + 1] = end;
  for (const std::uint32_t edge : edges_at_[vertex])
    relations_[edge] = static_cast<std::uint8_t>(placed_relation(edge));
  work_ += 100 * edges_at_[vertex].size();
}

}  // namespace qcn::local
