#include <gtest/gtest.h>

#include "base/vectors/vector_target.hpp"
#include "helpers/networks.hpp"
#include "model/problem/problem.hpp"
#include "reference/closure_by_definition.hpp"
#include "solving/closure/close.hpp"
#include "solving/engines/refinement/refinement.hpp"
#include "solving/search/registry.hpp"

namespace qcn::test {
namespace {

using Matrix = std::vector<std::vector<NarrowRelation>>;

Matrix matrix_of(const LabelledGraph& network) {
  const Vertex size = network.graph.vertex_count;
  Matrix matrix(size, std::vector(size, NarrowRelation(network.calculus->universal())));
  for (std::size_t index = 0; index < network.graph.edges.size(); ++index) {
    const auto [from, to] = network.graph.edges[index];
    matrix[from][to] = network.labels.get<NarrowRelation>(index);
    matrix[to][from] = network.calculus->converse(matrix[from][to]);
  }
  return matrix;
}

TEST(Closure, IsTheFixedPointOfTheDefinition) {
  Random random(2);
  int closed_count = 0;
  for (const std::string calculus : {"allen", "rcc8", "cd", "point"}) {
    for (int round = 0; round < 50; ++round) {
      const NetworkData network = random_network(calculus, 6, random);
      const Problem problem(network);
      if (problem.contradiction()) continue;
      const auto expected = closure_by_definition(problem.pairs());
      const auto closed = close_graph(problem.pairs(), GraphKind::complete);
      ASSERT_EQ(closed.has_value(), expected.has_value());
      if (closed) {
        EXPECT_TRUE(matrix_of(*closed) == matrix_of(*expected));
        ++closed_count;
      }
    }
  }
  EXPECT_GT(closed_count, 50);
}

// Equal node counts need equal labels, equal failures and equal local models at every node.
TEST(Closure, EveryVectorTargetSearchesAsTheWideKernelDoes) {
  const std::vector<NetworkData> networks{generated("h", 24, 11, 0),         generated("h", 24, 12, 1),
                                          generated("ba", 70, 4, 0),         generated("ba", 135, 2, 0),
                                          generated("h", 30, 13, 0, "rcc8"), generated("a", 30, 6, 0, "cd")};
  const auto search = [](const Problem& problem, KernelChoice kernel) {
    const SolveOptions options;
    const auto solver = start_refinement({&problem, {&declaration_of(Engine::refinement), &options}}, kernel);
    const bool is_satisfiable = solver->run({}) == Outcome::satisfiable;
    return std::pair(is_satisfiable ? solver->model().bases : std::vector<BaseRelation>(),
                     solver->counts()[0]);
  };
  for (const NetworkData& network : networks) {
    const Problem problem(network);
    const auto expected = search(problem, {.wide = true});
    for (int target = 0; target <= static_cast<int>(best_vector_target()); ++target) {
      EXPECT_TRUE(search(problem, {.target = VectorTarget(target)}) == expected)
          << network.name << " on target " << target;
    }
  }
}

}  // namespace
}  // namespace qcn::test
