#include "solving/lp/first_order.hpp"

#include <gtest/gtest.h>

#include "base/utility/sorted_set.hpp"
#include "solving/lp/linear_program.hpp"

namespace qcn::test {
namespace {

TEST(FirstOrderProgram, ComesCloseToTheSimplexMethodAndNeverPassesIt) {
  Random random(4);
  for (int round = 0; round < 10; ++round) {
    std::vector<lp::Cost> costs(60);
    for (lp::Cost& cost : costs) cost = 300 + random.below(700U);
    std::vector<lp::Row> rows;
    for (int count = 0; count < 400; ++count)
      rows.push_back(
          lp::cover_of(sorted_set(std::vector{random.below(60U), random.below(60U), random.below(60U)})));
    if (round % 2 == 0) rows.push_back({{{0, 1}, {1, 1}, {2, 1}, {3, 1}}, 1, true});
    const Stop never;
    lp::LinearProgram simplex(costs, never);
    simplex.add(rows);
    ASSERT_TRUE(simplex.solve(1'000'000));
    lp::FirstOrderProgram steps(costs, never);
    EXPECT_GT(steps.add(rows), 350);
    steps.sweep(100);
    const double share = static_cast<double>(steps.bound()) / static_cast<double>(simplex.bound().value);
    EXPECT_GT(share, 0.98);
    EXPECT_LT(share, 1 + 1e-6);
  }
}

}  // namespace
}  // namespace qcn::test
