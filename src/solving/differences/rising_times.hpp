#pragma once

#include <cstddef>
#include <cstdint>
#include <utility>
#include <vector>

#include "solving/differences/theory.hpp"

namespace qcn::differences {

// An arc as one of its two points sees it.
template <class Weight>
struct Link {
  Weight weight;
  Point point;  // the other one
  ArcId arc;
};
template <class Weight>
using Links = std::vector<std::vector<Link<Weight>>>;

// A time for each point, which rises as far as the links demand, and remembers why.
template <class Weight>
class RisingTimes {
 public:
  struct Rise {
    Weight earlier;
    Link<Weight> cause;  // leads back to the point that pushed
    Point point;
    std::uint32_t previous;  // rise of the same point, or 0
  };

  RisingTimes(const Links<Weight>& links, std::vector<Weight> times)
      : links_(&links), times_(std::move(times)), latest_(times_.size()), rises_(1) {}

  [[nodiscard]] Weight operator[](Point point) const { return times_[point]; }
  [[nodiscard]] const std::vector<Weight>& all() const { return times_; }
  [[nodiscard]] std::size_t rise_count() const { return rises_.size(); }

  // Follows the links from a point, whose time the others have not yet taken into account.
  void spread_from(Point point) {
    const std::size_t first = rises_.size();
    for (const Link<Weight>& link : (*links_)[point]) push(point, link);
    spread(first, point);
  }

  // Takes in a new link. False if that pushes its own tail, since the link is then on a positive cycle.
  bool add(Point from, const Link<Weight>& link) {
    const std::size_t first = rises_.size();
    if (is_reachable(times_[from])) push(from, link);
    return spread(first, from);
  }

  // After add() gave false: the cycle, from its last arc back to the new one.
  void append_cycle(Point from, std::vector<ArcId>& cycle) const {
    Point point = from;
    do {
      cycle.push_back(rises_[latest_[point]].cause.arc);
      point = rises_[latest_[point]].cause.point;
    } while (point != from);
  }

  // Appends the oldest path that pushed the point to `needed` or later, from the point back. Gives its
  // weight.
  Weight append_path(Point point, Weight needed, std::vector<ArcId>& path) const {
    for (Weight sum = 0;;) {
      std::uint32_t rise = latest_[point];
      while (rise != 0 && rises_[rise].earlier >= needed - sum) rise = rises_[rise].previous;
      if (rise == 0) return sum;
      path.push_back(rises_[rise].cause.arc);
      sum += rises_[rise].cause.weight;
      point = rises_[rise].cause.point;
    }
  }

  // Calls `visit` once for each point that has risen since there were `first` rises.
  template <class Visit>
  void for_each_risen(std::size_t first, Visit visit) const {
    for (std::size_t rise = first; rise < rises_.size(); ++rise) {
      if (latest_[rises_[rise].point] == rise) visit(rises_[rise].point);
    }
  }

  void take_back(std::size_t rise_count) {
    for (; rises_.size() > rise_count; rises_.pop_back()) {
      times_[rises_.back().point] = rises_.back().earlier;
      latest_[rises_.back().point] = rises_.back().previous;
    }
  }

 private:
  void push(Point from, const Link<Weight>& link) {
    const Weight time = times_[from] + link.weight;
    if (time <= times_[link.point]) return;
    rises_.push_back({times_[link.point], {link.weight, from, link.arc}, link.point, latest_[link.point]});
    times_[link.point] = time;
    latest_[link.point] = static_cast<std::uint32_t>(rises_.size() - 1);
  }

  // The rises are their own queue.
  bool spread(std::size_t first, Point origin) {
    for (std::size_t next = first; next < rises_.size(); ++next) {
      if (latest_[origin] >= first) return false;
      const Point point = rises_[next].point;
      if (latest_[point] != next) continue;
      for (const Link<Weight>& link : (*links_)[point]) push(point, link);
    }
    return true;
  }

  const Links<Weight>* links_;
  std::vector<Weight> times_;
  std::vector<std::uint32_t> latest_;  // rise of each point
  std::vector<Rise> rises_;
};

}  // namespace qcn::differences
