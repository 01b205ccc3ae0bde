#include <gmock/gmock.h>

#include <set>

#include "base/graph/triangulation.hpp"
#include "helpers/networks.hpp"
#include "model/calculus/builtin.hpp"
#include "operations/solve/solve.hpp"
#include "reference/brute_force.hpp"
#include "solving/closure/narrow_kernel.hpp"
#include "solving/engines/refinement/selection.hpp"

namespace qcn::test {
namespace {

class RefinementInEachCalculus : public testing::TestWithParam<std::string> {};

TEST_P(RefinementInEachCalculus, AgreesWithBruteForceUnderEveryOption) {
  Random random(3);
  std::map<bool, int> seen;
  for (unsigned round = 0; round < 150; ++round) {
    const NetworkData network = random_network(GetParam(), 3 + round % 5, random);
    const bool consistent = brute_force_consistent(network);
    ++seen[consistent];
    for (const std::string& heuristic : heuristic_names()) {
      for (const auto& split : network.calculus->classes()) {
        const GraphKind graph = random.chance(0.5) ? GraphKind::chordal : GraphKind::complete;
        const NetworkData variant = scrambled(network, random);
        const SolveResult result = solve(variant, {.engine = Engine::refinement,
                                                   .refinement = {heuristic, graph, split->name()},
                                                   .want_solution = random.chance(0.5)});
        ASSERT_EQ(result.verdict, consistent ? Verdict::consistent : Verdict::inconsistent)
            << round << " " << heuristic << " " << split->name();
        if (result.solution && network.calculus->has_endpoints()) {
          ASSERT_TRUE(timeline_satisfies(variant, result.solution->timeline));
        }
      }
    }
  }
  EXPECT_GT(seen[true], 20);
  EXPECT_GT(seen[false], 10);
}

INSTANTIATE_TEST_SUITE_P(Builtin, RefinementInEachCalculus, testing::ValuesIn(builtin_calculi()));

TEST(Refinement, EveryClassAndGraphGivesTheVerdictOfBaseRelations) {
  for (const auto& [calculus, degree] :
       std::map<std::string, double>{{"allen", 10}, {"rcc8", 11}, {"rcc5", 10}, {"cd", 5}, {"partial", 5}}) {
    std::set<Verdict> seen;
    for (std::uint64_t index = 0; index < 40; ++index) {
      const NetworkData network =
          generated("a", 14, degree - static_cast<double>(index % 4), index, calculus);
      const Verdict expected = solve(network, {.engine = Engine::refinement,
                                               .refinement = {.graph = GraphKind::complete, .split = "base"}})
                                   .verdict;
      seen.insert(expected);
      for (const auto& split : network.calculus->classes()) {
        EXPECT_EQ(solve(network, {.engine = Engine::refinement,
                                  .refinement = {.split = split->name()},
                                  .want_solution = true})
                      .verdict,
                  expected);
      }
    }
    EXPECT_EQ(seen.size(), 2) << calculus;
  }
}

TEST(Refinement, CountsLocalModelsAndRanksPartsByThem) {
  const CalculusData& allen = *builtin_calculus("allen");
  const auto relation = [&](const std::string& names) {
    return story("a {" + names + "} b").relation<NarrowRelation>(0);
  };
  Closure<NarrowKernel> closure(NarrowKernel(allen, 3, best_vector_target()), allen, complete_graph(3), {});
  closure.restrict({0, 1}, relation("< >"));
  closure.restrict({0, 2}, relation("< m mi"));
  closure.restrict({2, 1}, relation("< m mi"));
  // Each of {<, m} × {<, m} gives <, as does <⋄mi; mi⋄< is {<, m, o, di, fi}. Only mi⋄mi gives >.
  LocalModels<NarrowKernel> models(allen);
  EXPECT_EQ(models.count(closure, {0, 1})[relation("<").first()], 6);
  EXPECT_EQ(models.count(closure, {0, 1})[relation(">").first()], 1);
  Selection<NarrowKernel> selection(allen, allen.find_class("horn"));
  EXPECT_EQ(selection.rank_parts(closure, {0, 1}, find_heuristic("min")).back().label, relation("<"));
  EXPECT_EQ(selection.rank_parts(closure, {1, 0}, find_heuristic("min")).back().label, relation(">"));
}

TEST(Refinement, HeuristicsScoreAsTheirNamesSay) {
  const std::vector<BaseRelation> bases{0, 1, 2};
  const std::vector<std::uint32_t> counts{2, 9, 4};
  for (const auto& [name, score] :
       std::map<std::string, double>{{"static", 7}, {"max", 9}, {"min", 2}, {"avg", 5}, {"sum", 15}}) {
    EXPECT_EQ(find_heuristic(name).score({bases, counts, 7}), score) << name;
  }
}

TEST(Refinement, RandomAndOracleRepeatWithTheSeedAndWalkTheTreeOfTheirChoice) {
  const NetworkData network = generated("h", 24, 10, 0);
  std::set<std::string> choices;
  for (const std::string heuristic : {"random", "oracle"}) {
    for (std::uint64_t seed = 0; seed < 8; ++seed) {
      const SolveOptions options{.engine = Engine::refinement,
                                 .refinement = {.heuristic = heuristic, .seed = seed}};
      const SolveResult result = solve(network, options);
      EXPECT_EQ(solve(network, options).heuristic, result.heuristic);
      EXPECT_EQ(solve(network, {.engine = Engine::refinement, .refinement = {result.heuristic}}).nodes,
                result.nodes);
      choices.insert(result.heuristic);
    }
  }
  EXPECT_GT(choices.size(), 2);
}

TEST(Refinement, CountsTheRootAndStopsAtItsLimits) {
  EXPECT_EQ(solve(story("a before b"), {.engine = Engine::refinement, .refinement = {"min"}}).nodes, 1);
  EXPECT_EQ(solve(story("a {before, after} b"), {.engine = Engine::refinement, .refinement = {"min"}}).nodes,
            2);
  const NetworkData hard = generated("h", 40, 12, 0);
  const SolveResult limited = solve(hard, {.engine = Engine::refinement, .node_limit = 5});
  EXPECT_EQ(limited.verdict, Verdict::unknown);
  EXPECT_EQ(limited.nodes, 5);
  EXPECT_EQ(solve(hard, {}, Stop().or_after(0)).stopped_by, StopReason::time_limit);
}

TEST(Refinement, SearchesThousandsOfLevelsDeep) {
  constexpr Variable size = 4000;
  NetworkData chain("chain", builtin_calculus("allen"), Variables::numbered(size));
  const Relation apart = story("a {before, after} b").relation(0);
  for (Variable next = 1; next < size; ++next) chain.add({next - 1, next}, apart);
  EXPECT_EQ(solve(chain, {.engine = Engine::refinement, .refinement = {"min"}}).nodes, size);
}

TEST(Refinement, RefusesWhatWillNotFit) {
  EXPECT_THAT(error_of([] {
                solve(generated("ba", 40000, 2, 0), {.engine = Engine::refinement, .refinement = {"min"}});
              }),
              testing::HasSubstr("over its limit"));
}

}  // namespace
}  // namespace qcn::test
