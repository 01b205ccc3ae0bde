#include "solving/order/point_order.hpp"

#include <gmock/gmock.h>

#include "base/utility/random.hpp"

namespace qcn::test {
namespace {

TEST(PointOrder, GivesTheLeastRanksOrFindsAStrictCycle) {
  std::vector<Precedence> precedences{
      {3, 1, true}, {1, 2, false}, {2, 1, false}, {2, 0, true}, {3, 4, false}};
  EXPECT_EQ(rank_points({5, precedences}), (std::vector<std::int32_t>{2, 1, 1, 0, 0}));
  EXPECT_EQ(rank_points({5, precedences, {{1, 2}}}), std::nullopt);
  EXPECT_EQ(rank_points({5, precedences, {{4, 3}}}), (std::vector<std::int32_t>{2, 1, 1, 0, 1}));
  precedences.push_back({0, 3, false});
  EXPECT_EQ(rank_points({5, precedences}), std::nullopt);
}

}  // namespace
}  // namespace qcn::test
