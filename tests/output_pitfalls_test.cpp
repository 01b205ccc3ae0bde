// Options and output files, where a slip would give the user something other than what was asked for.
#include <gmock/gmock.h>

#include "helpers/files.hpp"
#include "helpers/networks.hpp"
#include "support/text.hpp"

namespace qcn::test {
namespace {

using testing::HasSubstr;

TEST(Options, AForgottenValueDoesNotSwallowTheNextOption) {
  const Scratch scratch;
  for (const std::string next : {"--json", "-q", "--jsno", "--"}) {
    const ProcessResult result =
        Process(qcn_command({"solve", "-", "--proof", next}), "a < b", scratch.path()).wait();
    EXPECT_EQ(result.exit_code, 2);
    EXPECT_THAT(result.errors, HasSubstr("--proof needs a value"));
  }
  EXPECT_THAT(run_qcn({"solve", "-", "--proof"}).errors, HasSubstr("--proof needs a value"));
  EXPECT_TRUE(std::filesystem::is_empty(scratch.path()));
  EXPECT_EQ(Process(qcn_command({"solve", "-", "--proof=--json"}), "a < b", scratch.path()).wait().exit_code,
            0);
  EXPECT_TRUE(std::filesystem::exists(scratch.path("--json")));
}

TEST(SparqWriter, WritesOnlyWhatSparqReads) {
  const ProcessResult merged = run_qcn({"convert", source_path("tests/cases/to-sparq.qcn"), "--to", "sparq"});
  EXPECT_EQ(merged.output, "((a (b) b))\n");
  EXPECT_THAT(merged.errors, HasSubstr("an equivalent network is written"));
  for (const auto& [given, written] : std::map<std::string, std::string>{
           {"x.1 meets y", "((0 (m) 1))\n"},
           {"007 meets 7", "((0 (m) 1))\n"},
           {"1st meets 7", "((1st (m) 7))\n"},
           {"a meets a", "((self-link1 () self-link2))\n"},
           {"self-link1 meets self-link1", "((self-link-1 () self-link-2))\n"}})
    EXPECT_EQ(run_qcn({"convert", "-", "--to", "sparq"}, given).output, written);
}

TEST(SolveRandom, DrawsAHeuristicForEachNetwork) {
  const std::string networks = run_qcn({"generate", "h", "-n", "12", "-d", "6", "--count", "40"}).output;
  const auto draws = [&](const std::string& jobs) {
    std::vector<std::string> names;
    for (const nlohmann::json& line :
         json_lines(run_qcn({"solve", "-", "--heuristic", "random", "--json", "-j", jobs}, networks).output))
      names.push_back(line["heuristic"]);
    return names;
  };
  const std::vector<std::string> names = draws("1");
  EXPECT_EQ(std::set(names.begin(), names.end()).size(), 5);
  EXPECT_EQ(draws("2"), names);
}

TEST(Messages, NameFlagsInTheCommandAndNoneInTheLibrary) {
  const std::string lawless = source_path("tests/cases/no-identity/t.spec");
  for (const auto& [text, flag] : std::map<std::string, std::string>{
           {"a D b", "--names"},
           {"a PO b", "--calculus"},
           {"calculus \"" + lawless + "\"", "--no-calculus-check"},
           {R"(<TimeML><TLINK timeID="a" relatedToTime="b" relType="DURING"/></TimeML>)",
            "--timeml-during"}}) {
    std::string said;
    const std::string error = error_of([&said, input = text] {
      parse_network(input, {.notify = [&](const std::string& notice) { said += notice; }});
    });
    EXPECT_THAT(said + error, testing::Not(HasSubstr(" --")));
    EXPECT_THAT(run_qcn({"solve", "-"}, text).errors, HasSubstr(", with " + flag));
  }
  EXPECT_THAT(run_qcn({"convert", "-", "--to", "csv"}, "a TPP b").errors,
              HasSubstr("(rcc8); to read it again, name the calculus, with --calculus"));
}

TEST(OutputFiles, MayHaveTheLongestName) {
  const Scratch scratch;
  const std::string path = scratch.path(std::string(251, 'n') + ".qcn");
  EXPECT_EQ(run_qcn({"convert", "-", "-o", path}, "a < b").errors, "");
  EXPECT_THAT(read_text(path), HasSubstr("a before b"));
}

}  // namespace
}  // namespace qcn::test
