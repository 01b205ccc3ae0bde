#include <gmock/gmock.h>

#include <csignal>
#include <thread>

#include "files/exchange/csp.hpp"
#include "helpers/files.hpp"
#include "helpers/networks.hpp"

namespace qcn::test {
namespace {

using nlohmann::json;
using testing::HasSubstr;

// Far beyond any engine.
std::string endless_network() { return to_csp(generated("h", 300, 14, 0)); }

TEST(SolveCommand, DrawsATimeline) {
  const ProcessResult result = run_qcn({"solve", "-", "--solution"}, "tea meets \"long walk\"\n");
  EXPECT_EQ(result.output,
            "<stdin>: consistent\n  tea meets \"long walk\"\n\n"
            "  |===|      tea [0, 1]\n"
            "      |===|  \"long walk\" [1, 2]\n");
  EXPECT_EQ(result.exit_code, 0);
}

TEST(SolveCommand, PrintsJson) {
  json answer = json_lines(run_qcn({"solve", "-", "--solution", "--json", "--heuristic", "max"},
                                   "2 #\"n\"\n1 0 ( mi )\n.\n")
                               .output)
                    .at(0);
  EXPECT_TRUE(answer["seconds"].is_number());
  answer.erase("seconds");
  EXPECT_EQ(answer,
            json::parse(R"({"file": "-", "name": "\"n\"", "calculus": "allen", "verdict": "consistent",
    "engine": "refinement", "heuristic": "max", "nodes": 1, "scenario": [{"from": "1", "to": "0", "relation": "met-by"}],
    "solution": {"0": [0, 1], "1": [1, 2], "2": [0, 1]}})"));
}

TEST(SolveCommand, BadFilesDoNotStopTheOthers) {
  const Scratch scratch;
  const ProcessResult result =
      run_qcn({"solve", scratch.path("gone.qcn"), scratch.write("bad.qcn", "a befor b"), scratch.path(),
               scratch.write("empty.csp", ""), scratch.write("good.qcn", "a before a")});
  EXPECT_EQ(result.output, "good.qcn: inconsistent\n");
  EXPECT_THAT(
      lines_of(result.errors),
      testing::ElementsAre(HasSubstr("gone.qcn: cannot open"), HasSubstr("bad.qcn:1:3: unknown relation"),
                           HasSubstr("Is a directory"), HasSubstr("empty.csp:1:1: the file is empty")));
  EXPECT_EQ(result.exit_code, 2);
}

TEST(SolveCommand, BadUsageExitsWith2AndAHint) {
  for (const auto& [words, hint] : std::map<std::vector<std::string>, std::string>{
           {{"slove"}, "did you mean 'solve'"},
           {{"solve"}, "name a file"},
           {{"solve", "-", "--soluton"}, "did you mean '--solution'"},
           {{"solve", "-", "--heuristic", "orcale"}, "did you mean 'oracle'"},
           {{"solve", "-", "--split", "convex", "--calculus", "rcc8"}, "no class 'convex'"},
           {{"solve", "-", "--jobs", "0"}, "--jobs takes a whole number"},
           {{"solve", "-", "--time-limit", "soon"}, "--time-limit takes a number"},
           {{"generate", "ba", "-n", "5", "-d", "2"}, "takes -n and -m"}}) {
    const ProcessResult result = run_qcn(words, "a equals b");
    EXPECT_THAT(result.errors, HasSubstr(hint));
    EXPECT_EQ(result.output, "");
    EXPECT_EQ(result.exit_code, 2);
  }
}

TEST(SolveCommand, ExpectSetsTheExitCode) {
  EXPECT_EQ(run_qcn({"solve", "-", "--expect", "consistent"}, "a before b").exit_code, 0);
  EXPECT_EQ(run_qcn({"solve", "-", "--expect", "inconsistent"}, "a before b").exit_code, 1);
}

TEST(SolveCommand, ALimitStopsOneNetworkOnly) {
  for (const std::string limit : {"--time-limit=0.3", "--node-limit=50"}) {
    const ProcessResult result =
        run_qcn({"solve", "-", limit}, endless_network() + "1 #easy\n0 1 ( m )\n.\n");
    EXPECT_EQ(result.output, "h-300-14-1-0: unknown\neasy: consistent\n");
    EXPECT_EQ(result.exit_code, 3);
  }
}

TEST(SolveCommand, CtrlCKeepsTheAnswersSoFar) {
  Process process(qcn_command({"solve", "-"}), "1 #easy\n0 1 ( m )\n.\n" + endless_network());
  while (process.output_so_far().empty()) std::this_thread::sleep_for(std::chrono::milliseconds(50));
  process.send_signal(SIGINT);
  const ProcessResult result = process.wait();
  EXPECT_THAT(result.output,
              testing::AnyOf("easy: consistent\nh-300-14-1-0: unknown\n", "easy: consistent\n"));
  EXPECT_EQ(result.exit_code, 3);
}

TEST(SolveCommand, JobsKeepTheInputOrder) {
  const std::string networks = run_qcn({"generate", "h", "-n", "20", "-d", "11", "--count", "40"}).output;
  const std::string alone = run_qcn({"solve", "-", "--jobs", "1"}, networks).output;
  EXPECT_EQ(lines_of(alone).size(), 40);
  EXPECT_EQ(run_qcn({"solve", "-", "--jobs", "4"}, networks).output, alone);
}

TEST(SolveCommand, AFailedWriteIsAnError) {
  const ProcessResult result =
      Process({"sh", "-c", "\"$0\" solve - > /dev/full", QCN_COMMAND}, "a before b").wait();
  EXPECT_THAT(result.errors, HasSubstr("cannot write"));
  EXPECT_EQ(result.exit_code, 2);
}

TEST(CloseCommand, PrintsANetworkThatReadsBack) {
  const std::string closed = run_qcn({"close", "-"}, "a meets b\nb meets c\n").output;
  EXPECT_EQ(closed, "# <stdin>: closed\ncalculus allen\na meets b\na before c\nb meets c\n");
  EXPECT_EQ(run_qcn({"close", "-"}, closed).output, closed);
  EXPECT_THAT(run_qcn({"close", "-", "--graph", "chordal"}, "a meets b\nb meets c\n").output,
              testing::Not(HasSubstr("before")));
  const std::string emptied = run_qcn({"close", "-"}, "2 #n\n0 1 (<)\n1 2 (<)\n2 0 (<)\n.").output;
  EXPECT_EQ(run_qcn({"solve", "-"}, emptied).output, "n: inconsistent\n");
}

TEST(CalculusCommand, ListsShowsAndChecks) {
  EXPECT_EQ(json_lines(run_qcn({"calculus", "list", "--json"}).output).size(), 6);
  EXPECT_THAT(run_qcn({"calculus", "show", "allen"}).output, HasSubstr("\nm : m :: ( < )\n"));
  EXPECT_EQ(run_qcn({"calculus", "check", "rcc8"}).exit_code, 0);
}

TEST(Benchmark, AgreesWithZ3AndNoticesAPeerThatDoesNot) {
  const Scratch scratch;
  const std::string benchmark = beside_command("qcn-benchmark");
  const std::string set =
      scratch.write("set.csp", run_qcn({"generate", "a", "-n", "15", "-d", "8", "--count", "30"}).output);
  const ProcessResult beside_z3 = Process({benchmark, "--z3", "z3", set}).wait();
  EXPECT_THAT(beside_z3.output, HasSubstr("| set | 30 |"));
  EXPECT_EQ(beside_z3.exit_code, 0);
  const std::string liar = scratch.write("liar", "#!/bin/sh\nyes '#n: 1' | head -n 30\n");
  std::filesystem::permissions(liar, std::filesystem::perms::owner_all);
  EXPECT_EQ(Process({benchmark, "--gqr", liar, set}).wait().exit_code, 1);
}

}  // namespace
}  // namespace qcn::test
