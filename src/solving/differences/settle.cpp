#include "solving/differences/settle.hpp"

#include <algorithm>
#include <deque>
#include <utility>

#include "base/graph/buckets.hpp"

namespace qcn::differences {
namespace {

// The arcs that last raised each point make a tree. When a point rises, all below it must rise too, so they
// leave the tree and are not scanned until they have. An arc that raises a point above its own tail closes a
// positive cycle.
class Settler {
 public:
  Settler(std::span<const Arc> arcs, Times& times)
      : arcs_(arcs), times_(times), leaving_(times.size(), [&](auto add) {
          for (std::uint32_t index = 0; index < arcs.size(); ++index)
            add(arcs[index].from, {arcs[index].weight, arcs[index].to, index});
        }) {
    const auto root = static_cast<Point>(times.size());
    for (Point point = 0; point <= root; ++point)
      nodes_.push_back(
          {point == 0 ? root : point - 1, point == root ? 0 : point + 1, point == root ? 0U : 1U});
  }

  std::vector<std::uint32_t> run(const Stop& stop) {
    queue_in_order();
    for (std::uint64_t scans = 0; !queue_.empty(); queue_.pop_front()) {
      stop.check_sometimes(scans++);
      const Point point = queue_.front();
      nodes_[point].is_queued = false;
      if (nodes_[point].depth == outside) continue;
      for (const Step& step : leaving_[point]) {
        if (times_[point] + step.weight > times_[step.to] && !raise(point, step))
          return cycle_closed_by(step.arc);
      }
    }
    return {};
  }

 private:
  static constexpr std::uint32_t outside = ~0U;

  struct Step {
    Exact weight;
    Point to;
    std::uint32_t arc;
  };

  // The tree is a ring in preorder, so the points below one follow it.
  struct Node {
    Point previous;
    Point next;
    std::uint32_t depth;
    std::uint32_t raised_by = 0;
    bool is_queued = false;
  };

  // Each point comes before those that it may push, so that arcs with no cycle take one scan each.
  void queue_in_order() {
    std::vector<std::pair<Point, std::size_t>> stack;
    const auto enter = [&](Point point) {
      if (!std::exchange(nodes_[point].is_queued, true)) stack.emplace_back(point, 0);
    };
    for (auto first = static_cast<Point>(times_.size()); first-- > 0;) {
      for (enter(first); !stack.empty();) {
        const auto [point, next] = stack.back();
        if (next == leaving_[point].size()) {
          queue_.push_front(point);
          stack.pop_back();
        } else if (const Step& step = leaving_[point][stack.back().second++];
                   times_[point] + step.weight >= times_[step.to]) {
          enter(step.to);
        }
      }
    }
  }

  // False if `from` is below the point that it raises.
  bool raise(Point from, const Step& step) {
    if (step.to == from) return false;
    const Exact rise = times_[from] + step.weight - times_[step.to];
    Node& node = nodes_[step.to];
    if (node.depth != outside) {
      Point below = node.next;
      for (; nodes_[below].depth > node.depth; below = nodes_[below].next) {
        if (below == from) return false;
        nodes_[below].depth = outside;
        times_[below] += rise - 1;  // the last step is left, so that it is raised back into the tree
      }
      nodes_[node.previous].next = below;
      nodes_[below].previous = node.previous;
    }
    times_[step.to] += rise;
    if (!node.is_queued) queue_.push_back(step.to);
    node = {from, nodes_[from].next, nodes_[from].depth + 1, step.arc, true};
    nodes_[from].next = nodes_[node.next].previous = step.to;
    return true;
  }

  [[nodiscard]] std::vector<std::uint32_t> cycle_closed_by(std::uint32_t arc) const {
    std::vector<std::uint32_t> cycle{arc};
    while (arcs_[cycle.back()].from != arcs_[arc].to)
      cycle.push_back(nodes_[arcs_[cycle.back()].from].raised_by);
    std::ranges::reverse(cycle);
    return cycle;
  }

  std::span<const Arc> arcs_;
  std::span<Exact> times_;
  Buckets<Step> leaving_;
  std::vector<Node> nodes_;  // by point, and then the root
  std::deque<Point> queue_;
};

}  // namespace

std::vector<std::uint32_t> settle(std::span<const Arc> arcs, Times& times, const Stop& stop) {
  return Settler(arcs, times).run(stop);
}

}  // namespace qcn::differences
