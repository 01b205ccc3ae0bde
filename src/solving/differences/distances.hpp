#pragma once

#include <array>
#include <cstddef>
#include <cstdint>
#include <span>
#include <utility>
#include <vector>

#include "base/errors/stop.hpp"
#include "base/graph/buckets.hpp"
#include "solving/differences/arc.hpp"

namespace qcn::differences {

// The weights of the heaviest paths, which are the least differences that the arcs imply. Measured against a
// solution, no arc has a negative slack, so Dijkstra's algorithm finds them.
class Distances {
 public:
  // The times must satisfy the arcs.
  Distances(std::span<const Arc> arcs, Times times, Stop stop);

  // These two give a weight for each point, or no_path.
  [[nodiscard]] std::vector<Exact> from(Point point) { return of_all(point, 0); }
  [[nodiscard]] std::vector<Exact> to(Point point) { return of_all(point, 1); }
  // Gives `known` unless there is a heavier path. The search goes out from both ends, and no further than it
  // must.
  Exact between(Point from, Point to, Exact known = no_path);
  // Paths no longer use the arcs of this statement, or do again.
  void switch_statement(ConstraintIndex statement, bool is_on);

 private:
  struct Step {
    Exact slack;
    Point point;
    ConstraintIndex statement;
  };
  // A search along the arcs, or against them.
  struct Side {
    Buckets<Step> steps;
    std::vector<Exact> slacks;  // the least so far on a path to each point
    std::vector<Point> reached = {};
    std::vector<std::pair<Exact, Point>> frontier = {};  // a heap
    std::size_t work = 0;

    void begin(Point point);
    void reach(Point point, Exact slack);
  };

  static Side side_of(std::span<const Arc> arcs, const Times& times, bool is_backwards);
  std::vector<Exact> of_all(Point point, unsigned side);
  // Takes the nearest point, and lowers `best` to the slack of any path that meets the other side.
  void expand(unsigned side, Exact& best, bool has_goal);

  Times times_;
  Stop stop_;
  std::array<Side, 2> sides_;
  std::vector<bool> is_off_;
  std::uint64_t expansions_ = 0;
};

// Times halfway between these and the latest below them, at which few arcs are tight. Distances::between() is
// quickest from such times, since it must follow every tight arc.
Times central_times(std::span<const Arc> arcs, Times times, const Stop& stop);

}  // namespace qcn::differences
