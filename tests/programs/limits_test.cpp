// What happens at the limits of input, memory and output.
#include <fmt/format.h>
#include <gmock/gmock.h>

#include <csignal>
#include <set>
#include <thread>

#include "base/system/memory_limit.hpp"
#include "base/utility/resources.hpp"
#include "files/exchange/csp.hpp"
#include "files/formats/input_file.hpp"
#include "helpers/files.hpp"
#include "helpers/networks.hpp"

namespace qcn::test {
namespace {

using testing::HasSubstr;

// In the script, "qcn" is the command.
ProcessResult run_script(const std::string& script, const Scratch& scratch) {
  return Process({"bash", "-c", "PATH=$(dirname \"$0\"):$PATH\n" + script, QCN_COMMAND}, "", scratch.path())
      .wait();
}

std::set<std::string> files_in(const Scratch& scratch) {
  std::set<std::string> names;
  for (const auto& entry : std::filesystem::directory_iterator(scratch.path()))
    names.insert(entry.path().filename());
  return names;
}

TEST(Limits, InputPastOneIsRefusedByName) {
  const Scratch scratch;
  std::string relations;
  for (int base = 0; base <= 1024; ++base) relations += fmt::format("r{0} :: r{0}\n", base);
  scratch.write("wide.conv", relations);
  scratch.write("wide.spec", "converse_file wide.conv\ncomp_table_file wide.conv\nidentity r0\n");
  for (const auto& [text, message] : std::map<std::string, std::string>{
           {"100000000 #n\n.\n", "1:1: more variables than the limit of 100000000"},
           {"{\"constraints\": " + std::string(100'000, '['), "deeper than the limit of 100"},
           {"from,relation,to\n" + std::string(20'000, ','), "more columns than the limit of 16384"},
           {"a before b [weight=1e16]", "a weight is a number from 0 to 1e15"},
           {"p cnf 1000000001 1\n1 0\n", "a count up to 1000000000"},
           {"calculus " + scratch.path("wide.spec"),
            "wide.conv:1025:1: more base relations than the limit of 1024"}}) {
    const ProcessResult result = run_qcn({"explain", "-"}, text);
    EXPECT_THAT(result.errors, HasSubstr(message));
    EXPECT_EQ(std::pair(result.exit_code, result.output), std::pair(2, std::string()));
  }
}

TEST(Limits, AnEndlessLineIsRefused) {
  LineReader lines(
      {"endless", [](std::string& text) { return !text.append(std::size_t{1} << 24U, 'a').empty(); }});
  EXPECT_EQ(error_of([&] { lines.next(); }), "endless:1: the line is longer than the limit of 256 MiB");
}

TEST(Limits, AHugeNameGetsNoCostlySuggestion) {
  const std::string name(1'000'000, 'a');
  EXPECT_EQ(did_you_mean(name, {name + "b"}), "");
}

TEST(Limits, XmlOfAnyDepthIsRead) {
  std::string text = "<TimeML>";
  for (int depth = 0; depth < 200'000; ++depth) text += "<a>";
  text += R"(<TLINK timeID="x" relatedToTime="x" relType="BEFORE"/>)";
  for (int depth = 0; depth < 200'000; ++depth) text += "</a>";
  EXPECT_EQ(run_qcn({"solve", "-"}, text + "</TimeML>").output, "<stdin>: inconsistent\n");
}

class LittleMemory : public testing::Test {
 protected:
  void SetUp() override {
    if (is_sanitized) GTEST_SKIP() << "a sanitizer cannot start under a memory limit";
  }

  [[nodiscard]] ProcessResult run(const std::string& script) const {
    return run_script("ulimit -d 40000\n" + script, scratch);
  }

  Scratch scratch;
};

TEST_F(LittleMemory, AClaimedSizeCostsNothing) {
  scratch.write("huge.csp", "99999999 #huge\n0 99999999 ( < )\n99999999 5 ( < )\n.\n");
  scratch.write("ring.csp", "99999999 #huge\n0 99999999 ( < )\n99999999 5 ( < )\n5 0 ( < )\n.\n");
  scratch.write("huge.gcnf",
                "p gcnf 1000000000 1000000000 1000000000\n{1000000000} 1000000000 0\n{1} -1000000000 0\n");
  for (const std::string command :
       {"solve huge.csp --proof p && qcn check huge.csp p", "solve huge.csp --engine sat", "close huge.csp",
        "query huge.csp 0 7", "explain ring.csp --smallest", "repair ring.csp -o out.csp",
        "convert huge.csp --to csv", "convert huge.csp --to cnf", "explain huge.gcnf", "repair huge.gcnf"}) {
    EXPECT_EQ(run("qcn " + command).exit_code, 0) << command;
  }
  for (const std::string command :
       {"solve --solution", "solve --count", "close --minimal", "report -o page", "convert --to qcn",
        "convert --to json", "convert --to dot", "convert --to smt2"}) {
    EXPECT_THAT(run("qcn " + command + " huge.csp").errors,
                HasSubstr("the header claims 100000000 variables"))
        << command;
  }
}

TEST_F(LittleMemory, AClaimedTableCostsNothing) {
  const ProcessResult result = run(R"(for i in $(seq 1024); do echo "r$i :: r$i"; done > wide.conv
    echo 'r1024 : r1024 :: ( r1 )' > wide.comp
    printf 'converse_file wide.conv\ncomp_table_file wide.comp\nidentity r1\n' > wide.spec
    qcn calculus show wide.spec)");
  EXPECT_THAT(result.errors, HasSubstr("the table has no entry for 'r1 : r1'"));
}

TEST_F(LittleMemory, RunningOutIsARefusalAndOtherFilesGoOn) {
  scratch.write("small.qcn", "a before b");
  scratch.write("dense.csp", to_csp(generated("h", 150, 12, 0)));
  for (const std::string command :
       {"yes 'a before b' | qcn solve - small.qcn", "qcn solve dense.csp small.qcn --engine sat --jobs 1"}) {
    const ProcessResult result = run(command);
    EXPECT_THAT(result.errors, testing::MatchesRegex("qcn: .*: out of memory\n"));
    EXPECT_EQ(std::pair(result.exit_code, result.output),
              std::pair(2, std::string("small.qcn: consistent\n")));
  }
}

TEST_F(LittleMemory, FewerThreadsThanAskedStillAnswer) {
  const ProcessResult result = run("qcn generate h -n 8 -d 3 --count 200 | qcn solve - --jobs 200 | wc -l");
  EXPECT_EQ(result.output, "200\n") << result.errors;
}

TEST_F(LittleMemory, TheCommandLimitsItselfToWhatThereIs) {
  const ProcessResult result = run_script(R"(mkfifo in; qcn solve in & exec 3> in
    awk '/Max data/ { printf "%.0f ", $4 / 1024 }' /proc/$!/limits
    awk '/^(Mem|Swap)Total/ { sum += $2 } END { print sum }' /proc/meminfo)",
                                          scratch);
  const std::string line = lines_of(result.output).at(0);
  const std::vector<std::string_view> kibibytes = split_words(line);
  EXPECT_THAT(parse_number(kibibytes.at(0)).value(),
              testing::AllOf(testing::Gt(0), testing::Lt(1.5 * parse_number(kibibytes.at(1)).value())));
}

TEST(Output, AFailedWriteLeavesTheOldFile) {
  const Scratch scratch;
  scratch.write("in.csp", to_csp(generated("planted", 400, 3, 0)));
  for (const std::string command :
       {"generate a -n 400 -d 3 -o", "convert in.csp --to json -o", "repair in.csp -o",
        "solve in.csp --proof", "report \"$1\"examples/alibi.qcn -o"}) {
    scratch.write("out", "old");
    const std::string call = "set -- " + source_path("") + "; qcn " + command;
    const ProcessResult too_large = run_script("ulimit -f 1; " + call + " out", scratch);
    EXPECT_THAT(too_large.errors, HasSubstr("out: cannot write")) << command;
    EXPECT_EQ(too_large.exit_code, 2) << command;
    EXPECT_EQ(read_text(scratch.path("out")), "old") << command;
    EXPECT_THAT(files_in(scratch), testing::ElementsAre("in.csp", "out")) << command;
    EXPECT_EQ(run_script(call + " /dev/full", scratch).exit_code, 2) << command;
  }
}

TEST(Output, KeepsModesLinksAndWhatAShellAppendsTo) {
  const Scratch scratch;
  const ProcessResult result = run_script(R"(set -e; umask 022; echo a before b > in
    echo first > log; qcn convert in --to qcn -o /dev/fd/3 3>> log; cat log
    touch shared; chmod 664 shared; qcn convert in --to qcn -o shared; stat -c %a shared
    ln -s new link; qcn convert in --to qcn -o link; test -L link; head -n 1 new)",
                                          scratch);
  EXPECT_EQ(result.output, "first\ncalculus allen\na before b\n664\ncalculus allen\n") << result.errors;
}

TEST(Output, AClosedPipeOrStreamIsAnError) {
  const Scratch scratch;
  EXPECT_EQ(
      run_script("qcn generate a -n 99 -d 9 --count 9999 | true; exit ${PIPESTATUS[0]}", scratch).exit_code,
      2);
  EXPECT_EQ(
      run_script("echo '9 #free\n.' | qcn solve - --all | true; exit ${PIPESTATUS[1]}", scratch).exit_code,
      2);
  EXPECT_EQ(run_script("echo a before b | qcn solve - --proof proof >&-", scratch).exit_code, 2);
  EXPECT_THAT(files_in(scratch), testing::IsEmpty());
  run_script("echo a before b | qcn convert - -o out.csp 2>&-", scratch);
  EXPECT_EQ(read_text(scratch.path("out.csp")), "1 #<stdin>\n0 1 ( < )\n.\n");
}

TEST(Output, AFileThatWasNotReadToItsEndGivesNoOutputFile) {
  const Scratch scratch;
  for (const std::string command : {"convert - -o out.csp", "solve - --proof out", "repair - -o out.csp"}) {
    const ProcessResult result = run_script(
        "(printf '1\\n0 1 ( m )\\n.\\n1\\n'; yes '#') | qcn " + command + " --time-limit 0.2", scratch);
    EXPECT_EQ(result.exit_code, 3) << command;
    EXPECT_THAT(files_in(scratch), testing::IsEmpty()) << command;
  }
}

TEST(Output, AKilledRunLeavesNoOutputFile) {
  const Scratch scratch;
  Process process(qcn_command({"solve", "-", "--proof", scratch.path("proof")}),
                  "1\n0 1 ( m )\n.\n" + to_csp(generated("h", 300, 14, 0)));
  while (process.output_so_far().empty()) std::this_thread::sleep_for(std::chrono::milliseconds(20));
  process.send_signal(SIGKILL);
  process.wait();
  EXPECT_THAT(files_in(scratch), testing::IsEmpty());
}

}  // namespace
}  // namespace qcn::test
