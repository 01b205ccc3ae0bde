#include <gmock/gmock.h>

#include "helpers/networks.hpp"
#include "model/calculus/endpoints.hpp"
#include "operations/solve/solve.hpp"
#include "solving/engines/local/anneal.hpp"
#include "solving/engines/local/best_place.hpp"
#include "solving/engines/local/zones.hpp"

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

std::int32_t weight_broken_at(const local::Neighbourhood& around, double start, double end) {
  std::int32_t sum = 0;
  for (std::size_t index = 0; index < around.size; ++index) {
    const auto zone = [&](double place) {
      return local::zone_of(place, around.endpoints[2 * index], around.endpoints[2 * index + 1]);
    };
    if ((around.broken_zones[index] >> (5 * zone(start) + zone(end)) & 1U) != 0) sum += around.weights[index];
  }
  return sum;
}

TEST(BestPlace, IsTheLightestOfAllInEveryInstructionSet) {
  Random random(31);
  for (unsigned round = 0; round < 120; ++round) {
    // Endpoints are multiples of 3, so that each gap has two whole numbers.
    local::Neighbourhood around{.size = round < 2 ? local::Neighbourhood::capacity : 1 + round % 20};
    for (std::size_t index = 0; index < around.size; ++index) {
      around.endpoints[2 * index] = 3 + 3 * random.below(8);
      around.endpoints[2 * index + 1] = around.endpoints[2 * index] + 3 + 3 * random.below(4);
      around.weights[index] = local::Neighbourhood::heaviest - random.below(round % 2 == 0 ? 2 : 255);
      around.broken_zones[index] = static_cast<std::uint32_t>(random.next());
    }
    std::int32_t least = std::numeric_limits<std::int32_t>::max();
    for (int end = 2; end < 39; ++end) {
      for (int start = 1; start < end; ++start) least = std::min(least, weight_broken_at(around, start, end));
    }
    for (std::size_t target = 0; VectorTarget(target) <= best_vector_target(); ++target) {
      const auto [start, end] = local::best_place(around, random.next(), VectorTarget(target));
      const auto inside = [](local::Slot slot, double step) {
        return slot.low == slot.high ? slot.low : std::max(slot.low, 0.0) + step;
      };
      ASSERT_LT(inside(start, 1), inside(end, 2));
      ASSERT_EQ(weight_broken_at(around, inside(start, 1), inside(end, 2)), least) << round << " " << target;
    }
  }
}

}  // namespace
}  // namespace qcn::test
