#include <gmock/gmock.h>

#include "files/exchange/csp.hpp"
#include "helpers/files.hpp"
#include "helpers/networks.hpp"

namespace qcn::test {
namespace {

using nlohmann::json;
using testing::HasSubstr;
using IdSets = std::set<std::vector<int>>;

json answer(std::vector<std::string> words, const std::string& lines) {
  words.insert(words.end(), {"-", "--json"});
  return json_lines(run_qcn(words, replaced(lines, ";", "\n")).output).at(0);
}

std::vector<int> ids(const json& members) {
  std::vector<int> numbers;
  for (const json& member : members) numbers.push_back(member["id"]);
  return numbers;
}

IdSets all_conflicts(const std::string& lines) {
  const json found = answer({"explain", "--all"}, lines);
  IdSets sets;
  for (const json& conflict : found["conflicts"]) sets.insert(ids(conflict));
  return found["proven"] == true && sets.size() == found["conflicts"].size() ? sets : IdSets();
}

std::string explained(const std::string& lines) {
  return run_qcn({"explain", "-"}, replaced(lines, ";", "\n")).output;
}

const std::string closed_yet_inconsistent =
    "d {starts,meets} a; d overlaps b; d {starts,meets} c; a {during,contains} b; b {during,contains} c; a "
    "{finishes,finished-by} c";

TEST(SmallConflicts, EachHasItsConflicts) {
  EXPECT_EQ(all_conflicts("a equals b; f finishes e; c meets d; d before a; b before c; c before e"),
            (IdSets{{1, 3, 4, 5}}));
  EXPECT_EQ(all_conflicts(closed_yet_inconsistent), (IdSets{{1, 2, 3, 4, 5, 6}}));
  EXPECT_EQ(all_conflicts("a before b; b before a"), (IdSets{{1, 2}}));
  EXPECT_EQ(all_conflicts("a before a"), (IdSets{{1}}));
  EXPECT_EQ(all_conflicts("a starts b; a meets b"), (IdSets{{1, 2}}));
  EXPECT_EQ(all_conflicts("a before b; c meets d; b before e; d during f; e before a"), (IdSets{{1, 3, 5}}));
  EXPECT_EQ(all_conflicts("a before b; b before c; c before a"), (IdSets{{1, 2, 3}}));
}

TEST(SmallConflicts, DuplicateLinesStayApart) {
  const std::string lines = "a before b; a before b; a after b; c meets d";
  EXPECT_EQ(all_conflicts(lines), (IdSets{{1, 3}, {2, 3}}));
  EXPECT_EQ(answer({"repair"}, lines)["removed"],
            json::parse(R"([{"id": 3, "line": 3, "text": "a after b"}])"));
}

TEST(SmallConflicts, OneConflictIsNotTakenForTheOnlyOne) {
  const std::string lines = "a before b; b before a; c meets d; c during d";
  EXPECT_THAT(ids(answer({"explain"}, lines)["conflicts"][0]),
              testing::AnyOf(std::vector{1, 2}, std::vector{3, 4}));
  EXPECT_THAT(explained(lines), HasSubstr("Other conflicts may remain"));
  EXPECT_EQ(answer({"repair"}, lines)["cost"], 2);
  const json limited = answer({"explain", "--all", "--limit", "1"}, lines);
  EXPECT_EQ(std::pair(limited["conflicts"].size(), limited["proven"].get<bool>()),
            std::pair(std::size_t{1}, false));
}

TEST(SmallConflicts, HardConstraintsMayConflictByThemselves) {
  const std::string lines = "a before b [hard]; b before a [hard]; c meets d; c during d";
  for (const std::string goal : {"--all", "--smallest", "--method=nce"})
    EXPECT_EQ(answer({"explain", goal}, lines)["conflicts"], json::parse("[[]]"));
  EXPECT_TRUE(answer({"repair"}, lines)["removed"].is_null());
  EXPECT_THAT(explained(lines),
              HasSubstr("no repair exists:\n    line 1: a before b [hard]\n    line 2: b before a [hard]\n"));
}

TEST(SmallConflicts, GroupsAndWeightsCount) {
  EXPECT_EQ(
      answer({"explain"}, "a before b [group=g]; b before c [group=g]; c before a")["conflicts"],
      json::parse(
          R"([[{"id": 1, "group": "g", "text": "a before b [group=g]; b before c [group=g]"}, {"id": 3, "line": 3, "text": "c before a"}]])"));
  EXPECT_EQ(ids(answer({"repair"},
                       "a before b [weight=5]; b before c [weight=1]; c before a [weight=3]")["removed"]),
            std::vector{2});
  EXPECT_EQ(answer({"repair"}, "a < a [weight=0.1]; b < b [weight=0.2]")["cost"], 0.3);
}

TEST(ExplainCommand, GivesTheReasonInSteps) {
  EXPECT_THAT(
      explained("a before b; b meets a [hard]"),
      HasSubstr(
          "    line 1: a before b\n  Given these hard constraints:\n    line 2: b meets a [hard]\n  Why:\n"
          "    a starts before it ends;\n    a ends before b starts (line 1);\n    b starts before it ends;\n"
          "    b ends when a starts (line 2);\n    so a would start before itself.\n"));
  EXPECT_THAT(explained("a PO b; b PP c; a DR c"), HasSubstr("cannot both hold."));
  EXPECT_THAT(explained(closed_yet_inconsistent), HasSubstr("    if d meets a (line 1):\n      "));
  EXPECT_THAT(explained("calculus point; a {<, =} b; b {<, =} c; c {<, =} a; a {<, >} c"),
              HasSubstr("which line 5 rules out."));
  EXPECT_EQ(explained("a before b"), "<stdin>: consistent\n  There is no conflict to explain.\n");
  EXPECT_EQ(answer({"explain", "--method", "oce"}, closed_yet_inconsistent)["proven"], false);
}

TEST(ExplainCommand, UnderALimitGivesTheBestSoFarAndABound) {
  for (const std::string method : {"hitting-set", "branch-and-bound"}) {
    const ProcessResult result =
        run_qcn({"explain", "-", "--json", "--smallest-method", method, "--time-limit", "1"},
                to_csp(generated("h", 20, 18, 0)));
    const json found = json_lines(result.output).at(0);
    EXPECT_EQ(result.exit_code, 3);
    EXPECT_EQ(found["proven"], false);
    if (found["verdict"] == "unknown") continue;  // on a very slow machine
    EXPECT_LT(found["lower_bound"], found["conflicts"][0].size());
  }
}

TEST(ExplainCommand, FindsTheSmallestConflictOfThePapersFormula) {
  const std::string formula =
      "c from Mneimneh et al.;p cnf 7 11;1 2 0;-1 2 0;-2 3 0;-2 -3 0;2 4 0;-4 -5 0;-4 5 0;4 6 7 0;4 6 -7 0;4 "
      "-6 7 0;4 -6 -7 0";
  for (const std::string method : {"hitting-set", "branch-and-bound"}) {
    EXPECT_EQ(ids(answer({"explain", "--smallest-method", method}, formula)["conflicts"][0]),
              (std::vector{1, 2, 3, 4}));
  }
  EXPECT_EQ(all_conflicts(formula).size(), 3);
  EXPECT_THAT(run_qcn({"explain", "-"}, "p cnf 2 1\n1 3 0\n").errors,
              HasSubstr("<stdin>:2:3: expected a variable up to 2"));
  EXPECT_THAT(run_qcn({"solve", "-"}, "p cnf 1 1\n1 0\n").errors, HasSubstr("only explain and repair"));
}

TEST(RepairCommand, WritesAConsistentNetworkAndLeavesTheInput) {
  const Scratch scratch;
  const std::string text = read_text(source_path("examples/alibi.qcn"));
  const std::string input = scratch.write("alibi.qcn", text);
  EXPECT_THAT(run_qcn({"repair", input, "--output", scratch.path("mended.qcn")}).output,
              HasSubstr("line 5: walk contains theft"));
  EXPECT_EQ(run_qcn({"solve", scratch.path("mended.qcn")}).output, "mended.qcn: consistent\n");
  EXPECT_THAT(read_text(scratch.path("mended.qcn")), HasSubstr("[weight=4]  # "));
  EXPECT_EQ(run_qcn({"repair", input, "--output", input}).exit_code, 2);
  EXPECT_EQ(read_text(input), text);
  EXPECT_EQ(run_qcn({"repair", "-", "--output", scratch.path("none.qcn")}, "a < a [hard]").exit_code, 1);
  EXPECT_FALSE(std::filesystem::exists(scratch.path("none.qcn")));
}

TEST(ConvertCommand, ExportsKeepTheVerdictAndTheConflict) {
  for (const std::string& lines : {closed_yet_inconsistent, std::string("x PP y; a PO b; b PP c; a DR c"),
                                   std::string("a {meets, during} b; b before c")}) {
    const std::string text = replaced(lines, ";", "\n");
    const json expected = answer({"explain"}, lines);
    const json exported = answer({"explain"}, run_qcn({"convert", "-", "--to", "gcnf"}, text).output);
    EXPECT_EQ(ids(exported["conflicts"].empty() ? json() : exported["conflicts"][0]),
              ids(expected["conflicts"].empty() ? json() : expected["conflicts"][0]));
    const std::string z3 =
        Process({"z3", "-dimacs", "-in"}, run_qcn({"convert", "-", "--to", "cnf"}, text).output)
            .wait()
            .output;
    EXPECT_THAT(
        z3, testing::StartsWith(expected["verdict"] == "consistent" ? "s SATISFIABLE" : "s UNSATISFIABLE"));
  }
}

class SharedFormulas : public SharedData {
 protected:
  static json explain(const std::string& name, const std::string& option) {
    return json_lines(run_qcn({"explain", data_path("cnf/" + name), "--json", option}).output).at(0);
  }
};

TEST_F(SharedFormulas, HaveTheirPublishedSmallestSizes) {
  const std::map<std::string, std::size_t> by_both{
      {"aim-50-1_6-no-2", 32},  {"aim-50-2_0-no-1", 22},  {"aim-100-1_6-no-1", 47}, {"aim-100-2_0-no-2", 39},
      {"aim-200-1_6-no-1", 55}, {"aim-200-2_0-no-1", 53}, {"C170_FR_SZ_92", 131}};
  std::map<std::string, std::size_t> by_default{{"C168_FW_SZ_107", 47},
                                                {"C168_FW_SZ_66", 16},
                                                {"C168_FW_UT_2463", 35},
                                                {"C168_FW_UT_714", 9},
                                                {"C170_FR_RZ_32", 227},
                                                {"C170_FR_SZ_58", 46},
                                                {"c10", 8}};
  by_default.insert(by_both.begin(), by_both.end());
  for (const auto& [name, size] : by_default)
    EXPECT_EQ(explain(name + ".cnf", "--smallest")["conflicts"][0].size(), size) << name;
  for (const auto& [name, size] : by_both)
    EXPECT_EQ(explain(name + ".cnf", "--smallest-method=branch-and-bound")["conflicts"][0].size(), size)
        << name;
}

TEST_F(SharedFormulas, HaveAllTheirConflicts) {
  EXPECT_EQ(explain("c10.cnf", "--all")["conflicts"].size(), 102);
  EXPECT_EQ(all_conflicts(read_text(data_path("cnf/test1.gcnf"))), (IdSets{{2}, {1, 4}}));
  EXPECT_EQ(all_conflicts(read_text(data_path("cnf/test2.gcnf"))), (IdSets{{2}}));
}

}  // namespace
}  // namespace qcn::test
