// Wrong verdicts that users met in similar tools.
#include <gtest/gtest.h>

#include <algorithm>

#include "helpers/networks.hpp"
#include "model/problem/model.hpp"
#include "operations/close/close_network.hpp"
#include "operations/solve/solve.hpp"
#include "operations/solve/verify.hpp"
#include "reference/brute_force.hpp"

namespace qcn::test {
namespace {

Verdict verdict_of_story(const std::string& text) { return solve(story(text)).verdict; }

TEST(Verdicts, InputOrderDoesNotMatter) {
  std::vector<std::string> lines{"a equals b", "b before c", "c before e",
                                 "c meets d",  "d before a", "f finishes e"};
  do {
    ASSERT_EQ(verdict_of_story(joined(lines, ";")), Verdict::inconsistent);
  } while (std::next_permutation(lines.begin(), lines.end()));
}

TEST(Verdicts, TheSolutionOfEachBaseRelationSatisfiesIt) {
  for (const std::string name : {"before", "after", "meets", "met-by", "overlaps", "overlapped-by", "starts",
                                 "started-by", "during", "contains", "finishes", "finished-by", "equals"}) {
    const std::vector<Extent> timeline =
        solve(story("a " + name + " b"), {.want_solution = true}).solution.value_or(Solution()).timeline;
    ASSERT_EQ(timeline.size(), 2);
    EXPECT_EQ(allen_name(timeline[0].start, timeline[0].end, timeline[1].start, timeline[1].end), name);
  }
}

TEST(Verdicts, CompositionEntriesAreNeitherTooSmallNorTooLarge) {
  EXPECT_EQ(verdict_of_story("a contains b; b during c; a starts c"), Verdict::consistent);
  EXPECT_EQ(verdict_of_story("a PO b; b PP c; a DR c"), Verdict::inconsistent);
}

TEST(Verdicts, ClosureIsNotTakenForConsistency) {
  const NetworkData network = story(
      "d {starts,meets} a; d overlaps b; d {starts,meets} c; a {during,contains} b; b {during,contains} c; a "
      "{finishes,finished-by} c");
  EXPECT_EQ(algebraic_closure(network, GraphKind::complete).verdict, Verdict::closed);
  EXPECT_EQ(solve(network).verdict, Verdict::inconsistent);
}

TEST(Verdicts, ConversesSelfLinksAndZeroLengths) {
  EXPECT_EQ(verdict_of_story("a after b; b before a"), Verdict::consistent);
  EXPECT_EQ(verdict_of_story("a before b; b before a"), Verdict::inconsistent);
  EXPECT_EQ(verdict_of_story("a equals a"), Verdict::consistent);
  EXPECT_EQ(verdict_of_story("a before a"), Verdict::inconsistent);
  EXPECT_EQ(verdict_of_story("a starts b; a meets b"), Verdict::inconsistent);
  EXPECT_EQ(verdict_of_story("a {} b"), Verdict::inconsistent);
}

TEST(Verification, RejectsWrongSolutions) {
  const NetworkData network = story("a before b; b before c; a {before, after} c");
  const Problem problem(network);
  EXPECT_NO_THROW(verify_timeline(network, problem, {{0, 1}, {2, 3}, {4, 5}}));
  EXPECT_THROW(verify_timeline(network, problem, {{0, 2}, {2, 3}, {4, 5}}), std::logic_error);
  EXPECT_THROW(verify_timeline(network, problem, {{1, 1}, {2, 3}, {4, 5}}), std::logic_error);
  EXPECT_NO_THROW(verify_scenario(network, {{0, 1, 0}, {2, 1, 1}, {0, 2, 0}}));
  EXPECT_THROW(verify_scenario(network, {{0, 1, 0}, {2, 1, 0}, {0, 2, 0}}), std::logic_error);
  EXPECT_THROW(verify_scenario(network, {{0, 1, 0}, {1, 2, 0}}), std::logic_error);
  const NetworkData cycle = story("a before b; b before c; a after c");
  EXPECT_THROW(verify_closed_scenario(Problem(cycle).pairs(), {}), std::logic_error);
}

}  // namespace
}  // namespace qcn::test
