// Branch and cut against brute force, and against MaxSAT where that is out of reach.
#include "operations/repair/repair.hpp"

#include <fmt/format.h>
#include <gmock/gmock.h>

#include "base/system/memory_limit.hpp"
#include "generators/label_models.hpp"
#include "helpers/networks.hpp"
#include "model/calculus/builtin.hpp"
#include "model/calculus/endpoints.hpp"
#include "operations/explain/explain.hpp"
#include "operations/solve/solve.hpp"
#include "reference/brute_force.hpp"
#include "solving/lp/linear_program.hpp"
#include "solving/lp/zero_half.hpp"

namespace qcn::test {
namespace {

// Each variable is linked to the `window` before it.
NetworkData noisy_network(const std::string& calculus, Variable size, Variable window, double label_size,
                          Random& random) {
  NetworkData network("noisy", builtin_calculus(calculus), Variables::numbered(size));
  for (Variable to = 0; to < size; ++to) {
    for (Variable from = to - std::min(to, window); from < to; ++from) {
      const BaseRelation base =
          random.chance(0.6) ? network.calculus->identity() : random.below(network.calculus->size());
      network.add({.from = from, .to = to, .weight = 0.1 * (1 + random.below(9))},
                  label_around(base, label_size, *network.calculus, random));
    }
  }
  return network;
}

std::optional<double> least_cost(const NetworkData& network) {
  const Membership members(network);
  std::optional<double> least;
  for_each_scenario(network.select(members.items_with_hard({})), [&](const Scenario& scenario) {
    double cost = 0;
    for (std::uint32_t member = 0; member < members.size(); ++member) {
      double weight = 0;
      bool holds = true;
      for (const ConstraintIndex index : members.items(member)) {
        const ConstraintData& constraint = network.constraint(index);
        holds = holds && network.allows(index, scenario[constraint.from][constraint.to]);
        weight += constraint.weight;
      }
      cost += holds ? 0 : weight;
    }
    least = std::min(cost, least.value_or(cost));
    return true;
  });
  return least;
}

void expect_consistent_and_minimal(const NetworkData& network, const Repair& result) {
  const SoftConstraints soft(network);
  const Members dropped = soft.members_of(result.removed.value());
  const auto verdict_without = [&](const Members& members) {
    return solve(network.select(soft.membership().items_without(members)), {}).verdict;
  };
  EXPECT_TRUE(result.minimal);
  EXPECT_EQ(verdict_without(dropped), Verdict::consistent);
  for (const Member member : dropped)
    EXPECT_EQ(verdict_without(cores::without(dropped, {member})), Verdict::inconsistent);
  EXPECT_LE(result.lower_bound, result.cost);
}

NetworkData crowded_network(const std::string& calculus, Random& random) {
  const Variable size = calculus == "point" || calculus == "partial" ? 4 : 3;
  NetworkData network("crowded", builtin_calculus(calculus), Variables::numbered(size));

  const double label_size = random.chance(0.5) ? 1 : network.calculus->size() / 2.5;
  const std::vector<double> scales =
      random.chance(0.5) ? std::vector{1.0} : std::vector{0.0, 1e-7, 1e-3, 1.0, 1e6, 1e14};
  for (int count = 0; count < 16; ++count) {
    ConstraintData constraint{random.below(size), random.below(size)};
    if (constraint.from == constraint.to && random.chance(0.9)) constraint.to = (constraint.from + 1) % size;
    constraint.weight = random.pick(scales) * (1 + random.below(7000) / 7001.0);
    constraint.hard = random.chance(0.06);
    if (random.chance(0.2)) network.put_in_group(constraint, std::to_string(random.below(3U)));
    network.add(constraint,
                label_around(random.below(network.calculus->size()), label_size, *network.calculus, random));
  }
  return network;
}

class Repairs : public testing::TestWithParam<std::string> {};

TEST_P(Repairs, EqualBruteForceWithWeightsOfAnySize) {
  Random random(31);
  for (int round = 0; round < 100; ++round) {
    SCOPED_TRACE(round);
    const NetworkData network = crowded_network(GetParam(), random);
    const Repair result = repair(SoftConstraints(network));
    const std::optional<double> least = least_cost(network);
    ASSERT_EQ(result.removed.has_value(), least.has_value());
    EXPECT_TRUE(result.proven);
    if (!least) continue;
    EXPECT_NEAR(result.cost, *least, 1e-11 * *least);
    EXPECT_EQ(result.lower_bound, result.cost);
    expect_consistent_and_minimal(network, result);
  }
}

TEST_P(Repairs, EqualMaxSatOnLongAndOnDenseNetworks) {
  Random random(32);
  for (int round = 0; round < 12; ++round) {
    SCOPED_TRACE(round);
    const NetworkData network = noisy_network(GetParam(), round % 2 == 0 ? 8 : 24, round % 2 == 0 ? 7 : 3,
                                              round % 3 == 0 ? 2 : 1, random);
    const Repair result = repair(SoftConstraints(network));
    EXPECT_EQ(result.cost, repair(SoftConstraints(network), {.engine = Engine::sat}).cost);
    expect_consistent_and_minimal(network, result);
  }
}

TEST_P(Repairs, AreConsistentMinimalAndBoundedWheneverTheyAreStopped) {
  Random random(33);
  int stopped = 0;
  for (const double label_size : {1.0, 1.5}) {
    const NetworkData network = noisy_network(GetParam(), 12, 6, label_size, random);
    const Repair whole = repair(SoftConstraints(network));
    for (int checks = 0; checks < 5000; checks = (is_sanitized ? 6 : 2) * checks + 1) {
      int left = checks;
      const Repair result =
          repair(SoftConstraints(network), {}, Stop({.cancelled = [&] { return left-- <= 0; }}));
      if (!result.minimal) continue;
      stopped += result.proven ? 0 : 1;
      expect_consistent_and_minimal(network, result);
      EXPECT_LE(result.lower_bound, whole.cost);
      EXPECT_GE(result.cost, whole.cost);
    }
  }
  EXPECT_GT(stopped, 0);
}

TEST_P(Repairs, ComeEvenWithNoTimeAtAll) {
  Random random(34);
  const NetworkData network = noisy_network(GetParam(), 7, 6, 1, random);
  expect_consistent_and_minimal(network, repair(SoftConstraints(network), {}, Stop({.time_limit = 0})));
}

INSTANTIATE_TEST_SUITE_P(Builtin, Repairs, testing::Values("allen", "point", "partial", "rcc8", "cd"));

// Five links in a ring, each pair of neighbours in conflict: the linear program gives 2.5 for each ring.
TEST(BranchAndCut, SolvesManyIndependentPartsWithGaps) {
  std::string text;
  for (int ring = 0; ring < 40; ++ring) {
    for (int link = 0; link < 5; ++link) {
      text +=
          fmt::format("a{0}_{1} before b{0}_{1} [group=g{0}_{1}]; b{0}_{2} before a{0}_{2} [group=g{0}_{1}];",
                      ring, link, (link + 1) % 5);
    }
  }
  EXPECT_EQ(repair(SoftConstraints(story(text))).cost, 40 * 3 * 2);
}

TEST(DualBound, IsTrueWhateverTheMultipliersAre) {
  const std::vector<lp::Row> rows{lp::cover_of(std::array{0U, 1U}), lp::cover_of(std::array{1U, 2U})};
  const std::vector<lp::Cost> costs{2, 3, 2};
  const std::vector ranges(3, lp::Fixing::both);
  const auto bound = [&](double first, double second) {
    return lp::rounded_up(lp::DualBound::from(std::array{first, second}, rows, costs, ranges).value, 1);
  };
  EXPECT_EQ(bound(1.5, 1.4999), 3);
  for (const double wrong : {2.0001, 100.0, -5.0, 1e300, std::nan("")})
    EXPECT_LE(bound(wrong, 1.5), 3) << wrong;
}

TEST(LinearProgram, ProvesThatFixedColumnsLeaveNoSolution) {
  const std::vector<lp::Cost> costs{2, 3};
  const Stop never;
  lp::LinearProgram program(costs, never);
  program.add({lp::cover_of(std::array{0U, 1U})});
  program.restrict(0, lp::Fixing::zero);
  ASSERT_TRUE(program.solve(100));
  EXPECT_EQ(lp::rounded_up(program.bound().value, 1), 3);
  program.restrict(1, lp::Fixing::zero);
  EXPECT_FALSE(program.solve(100));
}

TEST(ZeroHalfCuts, CutOffTheValuesAndNoWholeSolution) {
  constexpr unsigned size = 9;
  Random random(35);
  const Stop never;
  std::size_t count = 0;
  for (int round = 0; round < 100; ++round) {
    const std::vector<lp::Cost> costs(size, 1);
    lp::LinearProgram program(costs, never);
    for (int row = 0; row < 14; ++row) {
      const lp::Column first = random.below(size - 1);
      program.add({lp::cover_of(std::array{first, first + 1 + random.below(size - 1 - first)})});
    }
    ASSERT_TRUE(program.solve(100));
    const std::vector<lp::Row> cuts = lp::zero_half_cuts(program.rows(), program.values(), never);
    count += cuts.size();
    for (const lp::Row& cut : cuts) EXPECT_LT(cut.slack(program.values()), 0);
    for (unsigned bits = 0; bits < 1U << size; ++bits) {
      std::vector<double> whole;
      while (whole.size() < size) whole.push_back(bits >> whole.size() & 1U);
      const auto holds = [&](const lp::Row& row) { return row.slack(whole) >= 0; };
      ASSERT_TRUE(!std::ranges::all_of(program.rows(), holds) || std::ranges::all_of(cuts, holds));
    }
  }
  EXPECT_GT(count, 10);
}

TEST(SmallestConflict, OfADenseDocumentNeedsFewSolverCalls) {
  Random random(36);
  const Explanation found = explain(SoftConstraints(noisy_network("allen", 60, 59, 1, random)),
                                    {.goal = ExplainOptions::Goal::smallest});
  EXPECT_EQ(std::pair(found.conflicts.at(0).size(), found.lower_bound), std::pair(3UL, 3UL));
  EXPECT_LT(found.solver_calls, 30);
}

TEST(SmallestConflict, IsTheShortestOfSeveralRings) {
  std::string text;
  for (const int size : {40, 17, 23}) {
    for (int at = 0; at < size; ++at)
      text +=
          fmt::format("r{0}_{1} {3} r{0}_{2};", size, at, (at + 1) % size, at % 2 == 0 ? "before" : "starts");
  }
  const Explanation found = explain(SoftConstraints(story(text)), {.goal = ExplainOptions::Goal::smallest});
  EXPECT_EQ(std::pair(found.conflicts.at(0).size(), found.lower_bound), std::pair(17UL, 17UL));
}

}  // namespace
}  // namespace qcn::test
