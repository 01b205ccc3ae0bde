#include "engines/learning/sparse_order.hpp"

#include <algorithm>
#include <stdexcept>

namespace qcn::learning {

SparseOrder::SparseOrder(const Graph& graph, std::span<const Extent> start, const LabelPropagator& labels,
                         const Assignment& assignment, const Stop& stop)
    : edges_(graph.edges),
      labels_(&labels),
      assignment_(&assignment),
      stop_(&stop),
      points_(std::size_t{2} * graph.vertex_count) {
  // Starting from what the labels already fix saves pushing a long chain once for each link. The gaps keep
  // most later pushes from running on.
  constexpr Place gap = Place{1} << 20U;
  for (Point first = 0; first < points_.size(); first += 2) {
    const Extent extent = start.empty() ? Extent{0, 1} : start[first / 2];
    points_[first].place = extent.start * gap;
    points_[first + 1].place = std::max(extent.end, extent.start + 1) * gap;
    store({first, first + 1, true}, none);
  }
}

void SparseOrder::store(Arc arc, std::uint32_t position) {
  arcs_.push_back({arc, position, points_[arc.from].last_arc});
  points_[arc.from].last_arc = static_cast<std::uint32_t>(arcs_.size() - 1);
}

bool SparseOrder::advance(std::vector<Literal>& conflict, const Marks& /*marks*/) {
  for (; head_ < assignment_->size(); ++head_) {
    stop_->check_sometimes(++steps_);
    const Literal literal = (*assignment_)[head_];
    if (labels_->is_selector(literal) || labels_->is_redundant(literal)) continue;
    const Arc arc = arc_of(edges_[literal.edge()], literal.local());
    store(arc, static_cast<std::uint32_t>(head_));
    if (make_hold(static_cast<std::uint32_t>(arcs_.size() - 1))) continue;
    Point point = arc.from;
    do {
      const StoredArc& pusher = arcs_[points_[point].pushed_by];
      if (pusher.position != none) conflict.push_back(~(*assignment_)[pusher.position]);
      point = pusher.arc.from;
    } while (point != arc.from);
    std::ranges::reverse(conflict);
    return false;
  }
  return true;
}

void SparseOrder::push_head(std::uint32_t stored, Place distance) {
  const Point head = arcs_[stored].arc.to;
  if (distance <= points_[head].push) return;
  if (points_[head].push == 0) pushed_.push_back(head);
  points_[head].push = distance;
  points_[head].pushed_by = stored;
  queue_.emplace_back(distance, head);
  std::ranges::push_heap(queue_);
}

// Taking the largest push first settles each point once, as in Dijkstra's algorithm.
bool SparseOrder::make_hold(std::uint32_t new_arc) {
  const PointState& tail = points_[arcs_[new_arc].arc.from];
  push_head(new_arc, shortfall(arcs_[new_arc].arc));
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
  QCN_ASSERT(!holds || shortfall(arcs_[new_arc].arc) <= 0);
  return holds;
}

void SparseOrder::explain(Literal /*implied*/, std::vector<Literal>& /*clause*/, const Marks& /*marks*/) {
  throw std::logic_error("the sparse order was asked to explain a literal, but it implies none");
}

void SparseOrder::backtrack(std::uint32_t level) {
  const std::size_t position = assignment_->end_of(level);
  for (; arcs_.back().position != none && arcs_.back().position >= position; arcs_.pop_back()) {
    points_[arcs_.back().arc.from].last_arc = arcs_.back().previous_arc;
  }
  head_ = std::min(head_, position);
}

}  // namespace qcn::learning
