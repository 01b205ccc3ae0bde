#include <gtest/gtest.h>

#include "base/utility/random.hpp"
#include "helpers/calculi.hpp"
#include "helpers/certificates.hpp"
#include "model/problem/problem.hpp"
#include "operations/solve/solve.hpp"
#include "reference/closure_by_definition.hpp"
#include "solving/closure/close.hpp"
#include "solving/closure/supports.hpp"
#include "solving/search/registry.hpp"

namespace qcn::test {
namespace {

// About so many relations on each edge, in a network that mostly has a solution or nearly so.
NetworkData network_near_a_solution(const CalculusPtr& calculus, Variable size, unsigned label_size,
                                    Random& random) {
  NetworkData network("wide", calculus, Variables::numbered(size));
  // Each variable is related to a hidden one, which gives the pairs relations that often fit together.
  std::vector<BaseRelation> hidden;
  while (hidden.size() < size) hidden.push_back(random.below(calculus->size()));
  for (Variable to = 1; to < size; ++to) {
    for (Variable from = 0; from < to; ++from) {
      Relation label;
      if (random.chance(0.97)) label = calculus->compose(calculus->base(hidden[from]).converse, hidden[to]);
      for (unsigned count = 0; count < label_size; ++count) label.insert(random.below(calculus->size()));
      if (from == 0 || random.chance(5.0 / size)) network.add({from, to}, label);
    }
  }
  return network;
}

using WideMatrix = std::vector<std::vector<Relation>>;

WideMatrix wide_matrix_of(const LabelledGraph& network) {
  WideMatrix matrix(network.graph.vertex_count,
                    std::vector(network.graph.vertex_count, network.calculus->universal()));
  for (std::size_t index = 0; index < network.graph.edges.size(); ++index) {
    const auto [from, to] = network.graph.edges[index];
    matrix[from][to] = network.labels.get(index);
    matrix[to][from] = network.calculus->converse(matrix[from][to]);
  }
  return matrix;
}

class EachWidth : public testing::TestWithParam<unsigned> {};

TEST_P(EachWidth, ClosureIsTheFixedPointOfTheDefinition) {
  const unsigned width = GetParam();
  const CalculusPtr calculus = width % 3 == 0 ? cyclic_calculus(width / 3, true) : cyclic_calculus(width);
  Random random(width);
  std::map<bool, int> seen;
  for (int round = 0; round < 24; ++round) {
    // The last networks have more variables than a word has bits.
    const Variable size = round >= 22 && width < 70 ? 67 : 7;
    const Problem problem(
        network_near_a_solution(calculus, size, 1 + random.below(2 + width / 16) % 12, random));
    const std::optional<LabelledGraph> expected = closure_by_definition(problem.pairs());
    const std::optional<LabelledGraph> closed = close_graph(problem.pairs(), GraphKind::complete);
    ASSERT_EQ(closed.has_value(), expected.has_value()) << round;
    EXPECT_TRUE(!closed || wide_matrix_of(*closed) == wide_matrix_of(*expected)) << round;
    ++seen[closed.has_value()];
  }
  EXPECT_EQ(seen.size(), 2);
}

TEST_P(EachWidth, SupportsAreThoseOfTheTable) {
  const unsigned width = GetParam();
  const CalculusPtr calculus = width % 3 == 0 ? cyclic_calculus(width / 3, true) : cyclic_calculus(width);
  Random random(width);
  Relation known;
  Relation results;
  for (int round = 0; round < 6; ++round) {
    known.insert(random.below(width));
    results.insert(random.below(width));
    Relation firsts;
    Relation seconds;
    for (BaseRelation own = 0; own < width; ++own) {
      for (const BaseRelation other : known) {
        if (calculus->compose(own, other).intersects(results)) firsts.insert(own);
        if (calculus->compose(other, own).intersects(results)) seconds.insert(own);
      }
    }
    const Supports<Relation> supports(*calculus);
    EXPECT_EQ(supports.firsts(known, results), firsts);
    EXPECT_EQ(supports.seconds(known, results), seconds);
  }
}

INSTANTIATE_TEST_SUITE_P(Wide, EachWidth,
                         testing::Values(17, 24, 32, 33, 64, 65, 72, 128, 129, 192, 256, 257, 513, 1024));

// In a cyclic calculus a solution is a number for each variable, and the first may be 0.
bool has_numbers(const WideMatrix& matrix, unsigned modulus, std::vector<unsigned> numbers = {0}) {
  const std::size_t next = numbers.size();
  if (next == matrix.size()) return true;
  for (const BaseRelation number : matrix[0][next]) {
    bool fits = true;
    for (std::size_t other = 1; fits && other < next; ++other)
      fits = matrix[other][next].contains((number + modulus - numbers[other]) % modulus);
    numbers.resize(next);
    numbers.push_back(number);
    if (fits && has_numbers(matrix, modulus, numbers)) return true;
  }
  return false;
}

TEST(WideCalculi, EveryEngineAgreesWithASearchForNumbers) {
  Random random(5);
  std::map<bool, int> seen;
  for (const unsigned width : {23U, 40U, 71U, 140U}) {
    const CalculusPtr calculus = cyclic_calculus(width);
    for (int round = 0; round < 8; ++round) {
      const NetworkData network = network_near_a_solution(calculus, 10, width / 5, random);
      const bool expected = has_numbers(wide_matrix_of(Problem(network).pairs()), width);
      ++seen[expected];
      for (const Engine engine : {Engine::automatic, Engine::refinement, Engine::twoway}) {
        const SolveResult result = solve(network, {.engine = engine, .want_certificate = true});
        EXPECT_EQ(result.verdict, expected ? Verdict::closed : Verdict::inconsistent)
            << width << " " << round;
        EXPECT_EQ(checked(network, result.certificate), name_of(result.verdict));
        EXPECT_EQ(result.certificate.find("by cases") != std::string::npos, !expected);
      }
    }
  }
  EXPECT_GE(std::min(seen[false], seen[true]), 4);
}

// Seven variables cannot all differ if they have six values, and closure cannot see that.
TEST(WideCalculi, ARefutationSurvivesRestarts) {
  constexpr Variable pigeons = 7;
  for (const unsigned width : {20U, 70U, 300U}) {
    NetworkData network("pigeons", cyclic_calculus(width), Variables::numbered(pigeons + 1));
    Relation holes;
    while (holes.size() < pigeons - 1) holes.insert(width - 1 - 3 * holes.size());
    for (Variable pigeon = 0; pigeon < pigeons; ++pigeon) {
      network.add({pigeons, pigeon}, holes);
      for (Variable other = 0; other < pigeon; ++other)
        network.add({other, pigeon}, network.calculus->universal() - Relation::only(0));
    }
    const SolveResult result =
        solve(network, {.engine = Engine::twoway, .want_certificate = true, .want_statistics = true});
    EXPECT_EQ(checked(network, result.certificate), "inconsistent");
    EXPECT_EQ(result.statistics.back().counts.at(2).first, "restarts");
    EXPECT_GT(result.statistics.back().counts.at(2).second, 0);
  }
}

}  // namespace
}  // namespace qcn::test
