// Options and output files, where a slip would give the user something other than what was asked for.
#include <gmock/gmock.h>

#include <csignal>
#include <thread>

#include "base/text/text.hpp"
#include "helpers/files.hpp"
#include "helpers/networks.hpp"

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
  EXPECT_THAT(run_qcn({"solve", "-"}, "a PO b").errors, HasSubstr("name the calculus, with --calculus"));
}

TEST(SolveCount, NamesTheEngineThatRanLast) {
  const std::string knot = "d {s,m} a\nd o b\nd {s,m} c\na {d,di} b\nb {d,di} c\na {f,fi} c";
  const auto engine_for = [](const std::string& text, const std::string& engine) {
    return json_lines(run_qcn({"solve", "-", "--count", "--json", "--engine", engine}, text).output)
        .at(0)["engine"];
  };
  EXPECT_EQ(engine_for(knot, "sat"), "sat");
  EXPECT_EQ(engine_for("a < b\nb < c\nc < a", "auto"), "auto");
  EXPECT_EQ(engine_for("a < b", "sat"), "refinement");
  EXPECT_EQ(engine_for("a TPP b", "learning"), "refinement");
}

TEST(SolveStats, ShowsEachEnginesOptionsAndCounts) {
  EXPECT_EQ(run_qcn({"solve", "-", "--stats", "--heuristic", "max"}, "a {<, >} b").output,
            "<stdin>: consistent\n  problem: variables 2, pairs 1\n"
            "  refinement: heuristic max, graph chordal, split default, edge-order conflicts, "
            "nodes 2, failures 0, revisions 2\n");
  const nlohmann::json line =
      json_lines(run_qcn({"solve", "-", "--stats", "--json", "--engine", "sat"}, "a {<, >} b").output).at(0);
  EXPECT_EQ(line["statistics"]["sat"]["at-most-one"], "pairwise");
  EXPECT_EQ(line["statistics"]["sat"]["variables"], 8);
}

TEST(Close, PrintsManyNetworksSoThatTheyReadBack) {
  const Scratch scratch;
  const std::string sparq = scratch.write("two.sparq", "((a b c) (c b d))\n((x m y) (y m x))");
  const std::string regions = scratch.write("regions.qcn", "a TPP b");
  const std::string numbered = scratch.write("one.csp", "1 #one\n0 1 ( < )\n.\n");
  for (const std::vector<std::string>& files :
       {std::vector{sparq}, {sparq, regions, numbered}, {numbered, sparq}}) {
    const auto verdicts = [](std::vector<std::string> words, const std::string& input) {
      words.insert(words.begin(), {"solve", "--json"});
      std::vector<std::string> found;
      for (const nlohmann::json& line : json_lines(run_qcn(words, input).output))
        found.push_back(line["verdict"]);
      return found;
    };
    std::vector<std::string> words = files;
    words.insert(words.begin(), "close");
    EXPECT_EQ(verdicts({"-"}, run_qcn(words).output), verdicts(files, ""));
    EXPECT_GT(verdicts(files, "").size(), 1);
  }
}

TEST(OutputFiles, HaveTheFormatThatTheirNameSays) {
  const Scratch scratch;
  const std::string links = source_path("tests/cases/two-links.tml");
  const std::vector<std::string> generate{"generate", "a", "-n", "5", "-d", "2"};
  const auto into = [&](std::vector<std::string> words, const std::string& name) {
    words.insert(words.end(), {"-o", scratch.path(name)});
    return run_qcn(words);
  };
  for (const std::vector<std::string>& words : {generate, {"repair", links}, {"convert", links}}) {
    for (const auto& [name, start] : std::map<std::string, std::string>{{"x.csv", "from,relation"},
                                                                        {"x.TSV", "from\trelation"},
                                                                        {"x.json", "{"},
                                                                        {"x.lisp", "(("},
                                                                        {"x.gv", "digraph"},
                                                                        {"x.cnf", "p cnf"}}) {
      EXPECT_EQ(into(words, name).exit_code, 0) << name;
      EXPECT_THAT(read_text(scratch.path(name)), testing::StartsWith(start));
    }
    for (const std::string name : {"x.ttl", "x.xlsx", "x.csp.gz"}) {
      EXPECT_THAT(into(words, name).errors, HasSubstr("which qcn cannot write"));
      EXPECT_FALSE(std::filesystem::exists(scratch.path(name)));
    }
  }
  EXPECT_EQ(run_qcn({"solve", scratch.path("x.TSV")}).output, "x.TSV: inconsistent\n");
  EXPECT_THAT(into({"convert", links, "--to", "json"}, "y.csv").errors,
              HasSubstr("the name says csv, but the output is json"));
  EXPECT_EQ(into({"report", links}, "y.csv").exit_code, 2);
  EXPECT_EQ(into({"generate", "a", "-n", "5", "-d", "2", "--count", "2"}, "y.json").exit_code, 2);
  EXPECT_FALSE(std::filesystem::exists(scratch.path("y.json")));
  EXPECT_THAT(into({"convert", links}, "y.tml").errors, HasSubstr("which qcn cannot write"));
}

TEST(Report, IsWrittenAfterCtrlC) {
  const Scratch scratch;
  // The notice about the two spellings shows that the file has been read.
  const std::string hard =
      run_qcn({"convert", "-", "--to", "qcn"}, run_qcn({"generate", "h", "-n", "300", "-d", "13"}).output)
          .output;
  const std::string file = scratch.write("hard.qcn", hard + "tea before Tea\n");
  std::vector<std::string> command = qcn_command({"report", file, "-o", scratch.path("page.html")});
  command.insert(command.begin(), {"sh", "-c", R"(exec "$@" 2>&1)", "sh"});
  Process process(command);
  while (process.output_so_far().empty()) std::this_thread::yield();
  process.send_signal(SIGINT);
  EXPECT_EQ(process.wait().exit_code, 3);
  EXPECT_THAT(read_text(scratch.path("page.html")), HasSubstr("stopped before it reached a verdict"));
}

TEST(OutputFiles, MayHaveTheLongestName) {
  const Scratch scratch;
  const std::string path = scratch.path(std::string(251, 'n') + ".qcn");
  EXPECT_EQ(run_qcn({"convert", "-", "-o", path}, "a before b").errors, "");
  EXPECT_THAT(read_text(path), HasSubstr("a before b"));
}

}  // namespace
}  // namespace qcn::test
