#pragma once

#include "operations/weighted/comparisons.hpp"

namespace qcn::weighted {

// Finds conflicts among comparisons whose members' values sum to less than 1, by Dijkstra's algorithm from
// each point. Most conflicts are local, so each search is first kept near its source.
class CycleFinder {
 public:
  // The guards and the Stop must outlive this.
  CycleFinder(const GuardIndex& guards, const Stop& stop);

  // Gives up after work in proportion to the problem.
  std::vector<Members> violated(Values values);
  // Puts in `best` the shortest cycle with at most `most` members. A member counts twice if it guards two of
  // the cycle's comparisons. False if the search gave up, after far more work than violated() takes; `best`
  // may then still hold a cycle.
  bool find_shortest(std::size_t most, std::optional<Members>& best);

 private:
  struct Step {
    float length;
    order::Point to;
    std::uint32_t comparison;
  };
  struct Reached {
    float distance = 0;
    std::uint32_t by = 0;      // a comparison
    std::uint64_t search = 0;  // the last that reached it
  };

  void measure(Values values, float hop_length);
  bool mark_ball(Vertex centre, unsigned radius);
  void search_from(order::Point source, float limit, bool within_ball);
  void collect(order::Point source, Values values, float limit, std::vector<Members>& conflicts);

  const GuardIndex* guards_;
  const Stop* stop_;
  std::vector<Comparison> comparisons_;  // just those on a cycle
  Buckets<Vertex> neighbours_;
  // The arcs from each point, shortest first, with their lengths under the current values.
  std::vector<std::vector<Step>> arcs_;
  std::vector<std::vector<Step>> denials_;  // each leads back to the point that it is listed at
  std::vector<Reached> reached_;
  std::vector<std::uint64_t> ball_of_;  // by vertex: the last ball that held it
  std::vector<Vertex> ball_;
  std::vector<std::pair<float, order::Point>> queue_;
  std::uint64_t searches_ = 0;
  std::uint64_t balls_ = 0;
  std::uint64_t work_ = 0;
  Vertex next_source_ = 0;
};

}  // namespace qcn::weighted
