#include "solving/order/convex_closure.hpp"

#include <gtest/gtest.h>

#include <numeric>

#include "base/utility/random.hpp"
#include "model/calculus/builtin.hpp"
#include "reference/closure_by_definition.hpp"

namespace qcn::test {
namespace {

TEST(ConvexClosure, IsTheFixedPointOfTheDefinition) {
  Random random(8);
  std::map<bool, int> seen;
  for (int round = 0; round < 400; ++round) {
    const CalculusPtr calculus = builtin_calculus(round % 4 == 0 ? "point" : "allen");
    const Variable size = round % 20 == 1 ? 35 : 3 + random.below(6U);
    NetworkData network("convex", calculus, Variables::numbered(size));
    for (unsigned count = size + random.below(size / 2); count > 0; --count) {
      const Variable from = random.below(size);
      const Variable to = (from + 1 + random.below(size - 1)) % size;
      network.add({from, to}, random.pick(calculus->find_class("convex").listed()));
    }
    const Problem problem(network);
    if (problem.contradiction()) continue;
    ASSERT_TRUE(order::has_convex_labels(problem));
    std::vector<Vertex> all(problem.pairs().graph.vertex_count);
    std::iota(all.begin(), all.end(), 0);
    const order::ConvexClosure closure(problem.pairs(), all, {});
    const std::optional<LabelledGraph> expected = closure_by_definition(problem.pairs());
    ASSERT_EQ(closure.is_consistent(), expected.has_value());
    ++seen[closure.is_consistent()];
    for (std::size_t index = 0; expected && index < expected->graph.edges.size(); ++index) {
      const auto [from, to] = expected->graph.edges[index];
      EXPECT_EQ(Relation(closure.label(from, to)), expected->labels.get(index));
      EXPECT_EQ(order::ConvexClosure(problem.pairs(), std::array{to, from}, {}).label(from, to),
                closure.label(from, to));
    }
  }
  EXPECT_GT(std::min(seen[false], seen[true]), 20);
}

}  // namespace
}  // namespace qcn::test
