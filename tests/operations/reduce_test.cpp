#include <gmock/gmock.h>

#include "helpers/files.hpp"
#include "helpers/networks.hpp"
#include "model/calculus/builtin.hpp"
#include "model/problem/membership.hpp"
#include "qcn/qcn.hpp"
#include "reference/brute_force.hpp"

namespace qcn::test {
namespace {

using testing::HasSubstr;

std::size_t scenario_count(const Network& network) {
  std::size_t count = 0;
  for_each_scenario(network.data(), [&](const Scenario& /*scenario*/) { return ++count > 0; });
  return count;
}

// With more constraints than it needs, and all of them convex in every other round.
Network overstated_network(const std::string& calculus, bool is_convex, Random& random) {
  const CalculusPtr data = builtin_calculus(calculus);
  const Variable size = calculus == "point" ? 5 : 3;
  NetworkData network("", data, Variables::numbered(size));
  for (int count = 0; count < 3; ++count) {
    const Variable from = random.below(size);
    Relation label = is_convex ? random.pick(data->find_class("convex").listed())
                               : Relation::only(random.below(data->size()));
    if (!is_convex) label.insert(random.below(data->size()));
    network.add({.from = from, .to = (from + 1 + random.below(size - 1)) % size, .hard = random.chance(0.1)},
                label);
  }
  Network whole = published(network);
  const Network closed = algebraic_closure(whole).network;
  for (std::uint64_t id = 1; id <= closed.constraint_count(); ++id)
    whole.add(closed.constraint(ConstraintId{id}));
  return whole;
}

TEST(Reduce, KeepsTheScenariosAndLeavesNothingImplied) {
  Random random(61);
  std::size_t removed = 0;
  for (int round = 0; round < 180; ++round) {
    SCOPED_TRACE(round);
    const std::string calculus = std::array{"allen", "point", "rcc8"}.at(static_cast<std::size_t>(round % 3));
    const Network network = overstated_network(calculus, calculus != "rcc8" && round % 2 == 0, random);
    const Reduction result = reduce(network);
    const Network rest = network.without(result.removed);
    const std::size_t count = scenario_count(network);
    removed += result.removed.size();
    ASSERT_EQ(scenario_count(rest), count);
    EXPECT_EQ(result.verdict, count > 0 ? Verdict::consistent : Verdict::inconsistent);
    for (const ConstraintId id : result.removed) EXPECT_FALSE(network.constraint(id).hard);
    for (std::uint64_t id = 1; count > 0 && id <= rest.constraint_count(); ++id)
      EXPECT_TRUE(rest.constraint(ConstraintId{id}).hard ||
                  scenario_count(rest.without({ConstraintId{id}})) > count);
  }
  EXPECT_GT(removed, 200);
}

TEST(ReduceCommand, PrintsTheRestOrWritesItBack) {
  const std::string chain = "x before z # implied\nx meets y\ny meets z # stays\n";
  EXPECT_EQ(run_qcn({"reduce", "-"}, chain).output,
            "# <stdin>: consistent\ncalculus allen\nx meets y\ny meets z\n");
  EXPECT_EQ(run_qcn({"reduce", "-", "-o", "-"}, chain).output, "x meets y\ny meets z # stays\n");
  EXPECT_EQ(json_lines(run_qcn({"reduce", "-", "--json"}, chain).output).at(0)["removed"][0]["line"], 1);
}

TEST(CloseCommand, GivesJustTheNewPairsAndWritesFiles) {
  const Scratch scratch;
  const std::string chain = "y met-by x\ny meets z\nz before w\n";
  EXPECT_EQ(run_qcn({"close", "-", "--new"}, "y met-by x\ny meets z\n").output,
            "# <stdin>: closed\ncalculus allen\nx before z\n");
  EXPECT_EQ(run_qcn({"close", "-", "--new", "-o", scratch.path("new.csv")}, chain).output,
            "<stdin>: closed\n");
  EXPECT_EQ(read_network(scratch.path("new.csv")).constraint_count(), 3);
}

}  // namespace
}  // namespace qcn::test
