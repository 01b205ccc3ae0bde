#include "solving/order/placed_points.hpp"

#include <algorithm>

#include "base/errors/assert.hpp"
#include "base/utility/sorted_set.hpp"

namespace qcn::order {

namespace {

constexpr PlacedPoints::Place gap = PlacedPoints::Place{1} << 20U;

}  // namespace

PlacedPoints::PlacedPoints(Vertex vertex_count, std::span<const Extent> start, const Stop& stop)
    : stop_(&stop), points_(std::size_t{2} * vertex_count) {
  // Starting from what is already known saves pushing a long chain once for each link. The gaps keep most
  // later pushes from running on.

  for (Point first = 0; first < points_.size(); first += 2) {
    const Extent extent = start.empty() ? Extent{0, 1} : start[first / 2];
    points_[first].place = extent.start * gap;
    points_[first + 1].place = std::max(extent.end, extent.start + 1) * gap;
    store({first, first + 1, true}, no_tag);
  }
}

void PlacedPoints::store(Arc arc, std::uint32_t tag) {
  arcs_.push_back({arc, tag, points_[arc.from].last_arc});
  points_[arc.from].last_arc = static_cast<std::uint32_t>(arcs_.size() - 1);
}

void PlacedPoints::push_head(std::uint32_t stored, Place distance) {
  const Point head = arcs_[stored].arc.to;
  if (distance <= points_[head].push) return;
  if (points_[head].push == 0) pushed_.push_back(head);
  points_[head].push = distance;
  points_[head].pushed_by = stored;
  queue_.emplace_back(distance, head);
  std::ranges::push_heap(queue_);
}

// Taking the largest push first settles each point once, as in Dijkstra's algorithm.
bool PlacedPoints::add(Arc arc, std::uint32_t tag) {
  const auto new_arc = static_cast<std::uint32_t>(arcs_.size());
  store(arc, tag);
  const PointState& tail = points_[arc.from];
  push_head(new_arc, shortfall(arc));
  while (!queue_.empty() && tail.push == 0) {
    stop_->check_sometimes(++steps_);
    std::ranges::pop_heap(queue_);
    const auto [distance, point] = queue_.back();
    queue_.pop_back();
    if (distance != points_[point].push) continue;
    for (std::uint32_t stored = points_[point].last_arc; stored != none;
         stored = arcs_[stored].previous_arc) {
      push_head(stored, distance + shortfall(arcs_[stored].arc));
    }
  }
  const bool holds = tail.push == 0;
  for (const Point point : pushed_) {
    if (holds) points_[point].place += points_[point].push;
    points_[point].push = 0;
  }
  if (holds) moved_.insert(moved_.end(), pushed_.begin(), pushed_.end());
  pushed_.clear();
  queue_.clear();
  QCN_ASSERT(!holds || shortfall(arc) <= 0);
  return holds;
}

void PlacedPoints::spread_out() {
  std::vector<Place> distinct;
  for (const PointState& point : points_) distinct.push_back(point.place);
  distinct = sorted_set(std::move(distinct));
  for (PointState& point : points_) point.place = gap * index_in(distinct, point.place);
}

void PlacedPoints::remove_from(std::uint32_t tag) {
  for (; !arcs_.empty() && arcs_.back().tag != no_tag && arcs_.back().tag >= tag; arcs_.pop_back())
    points_[arcs_.back().arc.from].last_arc = arcs_.back().previous_arc;
}

std::vector<Extent> as_timeline(std::span<const PlacedPoints::Place> places, bool are_intervals) {
  const std::vector<PlacedPoints::Place> distinct = sorted_set(std::vector(places.begin(), places.end()));
  const auto rank = [&](std::size_t point) {
    return static_cast<std::int32_t>(index_in(distinct, places[point]));
  };
  std::vector<Extent> timeline;
  for (std::size_t start = 0; start < places.size(); start += 2)
    timeline.push_back({rank(start), rank(are_intervals ? start + 1 : start)});
  return timeline;
}

}  // namespace qcn::order
