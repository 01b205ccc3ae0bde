#include <gmock/gmock.h>

#include "base/system/memory_limit.hpp"
#include "helpers/networks.hpp"
#include "model/calculus/builtin.hpp"
#include "model/problem/problem.hpp"
#include "operations/solve/solve.hpp"
#include "reference/agreement.hpp"
#include "reference/brute_force.hpp"
#include "solving/engines/learning/search.hpp"

namespace qcn::test {
namespace {

using learning::OrderKind;

TEST(Learning, AgreesWithBruteForce) {
  Random random(4);
  for (unsigned round = 0; round < 1000; ++round) {
    const NetworkData network = random_network(round % 4 == 0 ? "point" : "allen", 3 + round % 4, random);
    const bool consistent = brute_force_consistent(network);
    for (const Engine engine : {Engine::learning, Engine::automatic}) {
      const SolveResult result = solve(network, {.engine = engine, .want_solution = true});
      ASSERT_EQ(result.verdict, consistent ? Verdict::consistent : Verdict::inconsistent) << round;
      ASSERT_TRUE(!result.solution || timeline_satisfies(network, result.solution->timeline));
    }
  }
}

TEST(Learning, EnginesAgreeOnAShareOfTheLongRun) {
  int consistent = 0;
  int unanswered = 0;
  constexpr int count = is_sanitized ? 150 : 500;  // the same code runs, only on fewer networks
  for (std::uint64_t index = 0; index < count; ++index) {
    const Agreement agreement = compare_engines(agreement_network(1, index), index % 11 == 0);
    ASSERT_EQ(agreement.dissenter, "") << index;
    consistent += agreement.consistent ? 1 : 0;
    unanswered += agreement.all_answered ? 0 : 1;
  }
  EXPECT_LT(unanswered, count / 8);
  EXPECT_THAT(consistent, testing::AllOf(testing::Gt(count / 4), testing::Lt(3 * count / 4)));
}

TEST(Learning, SolvesIncrementallyAndBlamesAssumptionsThatDoConflict) {
  Random random(5);
  std::map<Outcome, int> seen;
  for (std::uint64_t index = 0; index < 20; ++index) {
    const NetworkData network = generated("h", 16, 12, index);
    const Problem problem(network, Membership(network));
    learning::Search solver(problem, index % 2 == 0 ? OrderKind::dense : OrderKind::sparse, {});
    for (int call = 0; call < 15; ++call) {
      std::vector<ConstraintIndex> assumed;
      for (ConstraintIndex each = 0; each < network.size(); ++each) {
        if (random.chance(0.9)) assumed.push_back(each);
      }
      const Outcome outcome = solver.solve(assumed);
      ++seen[outcome];
      const std::vector<ConstraintIndex>& tested =
          outcome == Outcome::satisfiable ? assumed : solver.failed();
      EXPECT_THAT(tested, testing::IsSubsetOf(assumed));
      ASSERT_EQ(solve(network.select(tested), {.engine = Engine::refinement}).verdict,
                outcome == Outcome::satisfiable ? Verdict::consistent : Verdict::inconsistent);
    }
  }
  EXPECT_GT(seen[Outcome::satisfiable], 30);
  EXPECT_GT(seen[Outcome::unsatisfiable], 30);
}

TEST(Learning, KeepsItsVerdictThroughRestartsAndClauseDeletion) {
  const NetworkData network = generated("h", 40, 13, 1);
  const SolveResult learned = solve(network, {.engine = Engine::learning});
  EXPECT_GT(learned.nodes, 1100);
  EXPECT_EQ(learned.verdict, solve(network, {.engine = Engine::refinement}).verdict);
}

TEST(Learning, EveryWidthOfTheDenseOrderSolves) {
  for (const Variable size : {64U, 65U, 129U, 385U}) {
    const NetworkData network = generated("planted", size, 5, 0);
    const Problem problem(network);
    EXPECT_EQ(learning::Search(problem, OrderKind::dense, {}).solve(), Outcome::satisfiable) << size;
  }
}

TEST(LargeNetworks, AreSolvedWithATimelineAndRefutedByOneKnot) {
  NetworkData network = generated("planted", 20000, 5, 0);
  const SolveResult result = solve(network, {.want_solution = true});
  ASSERT_TRUE(result.solution);
  EXPECT_TRUE(timeline_satisfies(network, result.solution->timeline));
  const NetworkData knot = story("d {s,m} a; d o b; d {s,m} c; a {d,di} b; b {d,di} c; a {f,fi} c");
  for (ConstraintIndex index = 0; index < knot.size(); ++index) {
    network.add({5000 * knot.constraint(index).from, 5000 * knot.constraint(index).to}, knot.relation(index));
  }
  EXPECT_EQ(solve(network).verdict, Verdict::inconsistent);
}

TEST(LargeNetworks, BlocksAreSolvedApartInAnyCalculus) {
  // A chain of triangles, whose matrix would not fit.
  const NetworkData triangle = story("a {TPP, TPPI} b; b {EC, NTPP, NTPPI} c; a {DC, NTPP, EQ} c");
  NetworkData chain("chain", triangle.calculus, Variables::numbered(40001));
  for (Variable first = 0; first + 2 < chain.variables.size(); first += 2) {
    for (ConstraintIndex index = 0; index < 3; ++index) {
      chain.add({first + triangle.constraint(index).from, first + triangle.constraint(index).to},
                triangle.relation(index));
    }
  }
  EXPECT_EQ(solve(chain, {.want_solution = true}).verdict, Verdict::consistent);
}

}  // namespace
}  // namespace qcn::test
