#include "operations/close/scenarios.hpp"

#include <gmock/gmock.h>

#include "base/graph/triangulation.hpp"
#include "helpers/files.hpp"
#include "helpers/networks.hpp"
#include "model/calculus/builtin.hpp"
#include "operations/query/query.hpp"
#include "reference/agreement.hpp"
#include "reference/brute_force.hpp"
#include "solving/search/registry.hpp"

namespace qcn::test {
namespace {

TEST(Scenarios, OfUnconstrainedIntervalsAreAsManyAsKnown) {
  for (const auto& [size, count] : std::map<Variable, std::uint64_t>{{1, 1}, {2, 13}, {3, 409}, {4, 23917}}) {
    EXPECT_EQ(
        count_scenarios(NetworkData("free", builtin_calculus("allen"), Variables::numbered(size))).count,
        count);
  }
}

void check_against_brute_force(const NetworkData& network, Random& random) {
  const Variable size = network.variables.size();
  std::uint64_t count = 0;
  std::vector<std::vector<Relation>> seen(size, std::vector<Relation>(size));
  for_each_scenario(network, [&](const Scenario& scenario) {
    for (Variable pair = 0; pair < size * size; ++pair)
      seen[pair / size][pair % size].insert(scenario[pair / size][pair % size]);
    return ++count > 0;
  });
  EXPECT_EQ(count_scenarios(network).count, count);
  const MinimalNetwork minimal = find_minimal_network(network);
  ASSERT_EQ(minimal.labels.has_scenario, count > 0);
  for (const Edge& pair : count > 0 ? complete_graph(size).edges : std::vector<Edge>()) {
    EXPECT_EQ(minimal.labels.possible.get(MinimalNetwork::index_of(pair)), seen[pair.from][pair.to]);
  }
  for (const Engine engine : all_engines()) {
    if (!takes(engine, ProblemForm(network))) continue;
    const Variable from = random.below(size);
    const Variable to = random.below(size);
    EXPECT_EQ(query(network, from, to, engine).relations, network.calculus->printed_names(seen[from][to]));
  }
}

TEST(Scenarios, CountsMinimalNetworksAndQueriesEqualBruteForce) {
  Random random(12);
  for (const std::string& calculus : builtin_calculi()) {
    for (unsigned round = 0; round < 80; ++round) {
      SCOPED_TRACE(calculus + " " + std::to_string(round));
      check_against_brute_force(random_network(calculus, 2 + round % 4, random), random);
    }
  }
}

TEST(Scenarios, AreListedOnceEachWithATimeline) {
  const std::string text = "a {before, meets} b\nc during b\nc {overlaps, after} d\n";
  const nlohmann::json listed = json_lines(run_qcn({"solve", "-", "--all", "--json"}, text).output).at(0);
  const std::set<nlohmann::json> distinct(listed["scenarios"].begin(), listed["scenarios"].end());
  EXPECT_EQ(listed["count"], distinct.size());
  EXPECT_EQ(run_qcn({"solve", "-", "--count"}, text).output,
            "<stdin>: consistent\n  " + std::to_string(distinct.size()) + " scenarios\n");
  for (const nlohmann::json& each : distinct) {
    std::vector<Extent> timeline;
    for (const char* name : {"a", "b", "c", "d"})
      timeline.push_back({each["solution"][name][0], each["solution"][name][1]});
    EXPECT_TRUE(timeline_satisfies(story(text), timeline));
  }
  EXPECT_EQ(json_lines(run_qcn({"solve", "-", "--all", "--json"}, "a < a").output).at(0)["scenarios"].size(),
            0);
  EXPECT_THAT(run_qcn({"solve", "-", "--count", "--time-limit", "0.2"}, "30\n.").output,
              testing::HasSubstr("At least"));
}

TEST(QueryCommand, ListsRelationsAndSuggestsNames) {
  EXPECT_EQ(json_lines(run_qcn({"query", "-", "tea", "c", "--json"}, "tea meets b\nb during c").output)
                .at(0)["relations"],
            nlohmann::json({"overlaps", "starts", "during"}));
  EXPECT_THAT(run_qcn({"query", "-", "tae", "b"}, "tea meets b").errors,
              testing::HasSubstr("did you mean 'tea'"));
  EXPECT_EQ(run_qcn({"close", "-", "--minimal"}, "a meets b\nb meets c").output,
            "# <stdin>: consistent\ncalculus allen\na meets b\na before c\nb meets c\n");
}

}  // namespace
}  // namespace qcn::test
