#include <gmock/gmock.h>

#include "calculus/endpoints.hpp"
#include "engines/local/anneal.hpp"
#include "helpers/networks.hpp"
#include "solutions/solve.hpp"

namespace qcn::test {
namespace {

std::int64_t cost_with(const local::Placement& placement, const Problem& problem,
                       const std::vector<Extent>& timeline) {
  std::int64_t sum = 0;
  for (std::uint32_t edge = 0; edge < problem.edge_count(); ++edge) {
    const auto [from, to] = problem.pairs().graph.edges[edge];
    sum +=
        std::int64_t{placement.weights[edge]} *
        placement.costs[edge][problem.calculus().derived<Endpoints>().relate(timeline[from], timeline[to])];
  }
  return sum;
}

// Tries every place on a grid that is fine enough for all the orders.
std::int64_t least_cost_of_a_move(const local::Placement& placement, const Problem& problem, Vertex vertex) {
  std::vector<Extent> timeline = placement.timeline();
  for (Extent& extent : timeline) extent = {3 * extent.start + 2, 3 * extent.end + 2};
  const auto last = static_cast<std::int32_t>(6 * timeline.size() + 2);
  std::int64_t least = std::numeric_limits<std::int64_t>::max();
  for (std::int32_t start = 0; start <= last; ++start) {
    for (std::int32_t end = start; end <= last; ++end) {
      if ((start == end) != (problem.calculus().domain() == Domain::points)) continue;
      timeline[vertex] = {start, end};
      least = std::min(least, cost_with(placement, problem, timeline));
    }
  }
  return least;
}

TEST(LocalSearch, AMoveFindsTheBestPlace) {
  Random random(16);
  for (unsigned round = 0; round < 30; ++round) {
    const Problem problem(random_network(round % 3 == 0 ? "point" : "allen", 5, random));
    local::Placement placement(problem, {}, round);
    for (std::uint32_t edge = 0; edge < problem.edge_count(); ++edge) {
      placement.weights[edge] = 1 + random.below(3);
      for (std::int32_t& cost : placement.costs[edge]) cost = random.below(4);
    }
    for (int move = 0; move < 8; ++move) {
      const Vertex vertex = random.below(problem.pairs().graph.vertex_count);
      const std::int64_t least = least_cost_of_a_move(placement, problem, vertex);
      placement.move(vertex);
      ASSERT_EQ(cost_with(placement, problem, placement.timeline()), least) << round;
    }
  }
}

TEST(LocalSearch, SolvesByItselfAndHandsOverWhatItCannot) {
  for (const NetworkData& network : {generated("h", 100, 9, 0), generated("ba", 2000, 2, 0)}) {
    const SolveResult result = solve(network, {.engine = Engine::local, .want_solution = true});
    EXPECT_EQ(result.engine, Engine::local);
    EXPECT_TRUE(timeline_satisfies(network, result.solution.value().timeline));
  }
  const NetworkData knot = story("d {s,m} a; d o b; d {s,m} c; a {d,di} b; b {d,di} c; a {f,fi} c");
  EXPECT_EQ(solve(knot, {.engine = Engine::local}).verdict, Verdict::inconsistent);
}

}  // namespace
}  // namespace qcn::test
