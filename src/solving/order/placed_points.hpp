#pragma once

#include <span>
#include <vector>

#include "base/errors/stop.hpp"
#include "qcn/answer.hpp"
#include "solving/order/literal.hpp"

namespace qcn::order {

// Keeps a place on the time line for every endpoint, such that a stack of arcs all hold. A new arc pushes
// later points along, and closes a cycle with a strict arc if the push comes back to its tail. Taking arcs
// off moves nothing. Its memory is linear, and an arc costs only the work near it.
class PlacedPoints {
 public:
  using Place = std::int64_t;
  // The tag of the arcs from each start to its end, which are always there.
  static constexpr std::uint32_t no_tag = ~0U;

  // `start` is a timeline to start from, or empty. The Stop must outlive this.
  PlacedPoints(Vertex vertex_count, std::span<const Extent> start, const Stop& stop);

  // Puts the arc on the stack in any case. False if it closes a cycle; it must then be taken off before the
  // next is added.
  bool add(Arc arc, std::uint32_t tag);
  // After add() gave false: the tags of the cycle, from its last arc backwards.
  template <class Visit>
  void for_each_in_cycle(Visit visit) const {
    const Point tail = arcs_.back().arc.from;
    Point point = tail;
    do {
      const StoredArc& pusher = arcs_[points_[point].pushed_by];
      if (pusher.tag != no_tag) visit(pusher.tag);
      point = pusher.arc.from;
    } while (point != tail);
  }
  // Opens gaps between the places, in the same order. Once pushes have closed the gaps, each new push runs a
  // long way.
  void spread_out();
  // Takes arcs off the stack while their tags are at least this. Tags must not fall along the stack.
  void remove_from(std::uint32_t tag);

  [[nodiscard]] Place place(Point point) const { return points_[point].place; }
  // How far the arc's head is from where the arc needs it; 0 or less if it holds.
  [[nodiscard]] Place shortfall(Arc arc) const {
    return place(arc.from) + (arc.strict ? 1 : 0) - place(arc.to);
  }
  [[nodiscard]] std::uint64_t pushes() const { return steps_; }
  // The points that have moved since the caller last emptied this.
  [[nodiscard]] std::vector<Point>& moved() { return moved_; }

 private:
  static constexpr std::uint32_t none = ~0U;

  struct PointState {
    Place place = 0;
    Place push = 0;  // pending, during an insertion
    std::uint32_t last_arc = none;
    std::uint32_t pushed_by = none;
  };
  struct StoredArc {
    Arc arc;
    std::uint32_t tag;
    std::uint32_t previous_arc;  // with the same tail
  };

  void store(Arc arc, std::uint32_t tag);
  void push_head(std::uint32_t stored, Place distance);

  const Stop* stop_;
  std::vector<PointState> points_;
  std::vector<StoredArc> arcs_;
  std::uint64_t steps_ = 0;
  std::vector<std::pair<Place, Point>> queue_;
  std::vector<Point> pushed_;
  std::vector<Point> moved_;
};

// The least whole numbers in the same order as these places, which are by endpoint. For points, only the
// starts count.
std::vector<Extent> as_timeline(std::span<const PlacedPoints::Place> places, bool are_intervals);

}  // namespace qcn::order
