// Runs the commands of the manual, and looks for the output that it shows.
#include <gmock/gmock.h>

#include "base/text/text.hpp"
#include "helpers/files.hpp"
#include "programs/cli/command.hpp"

namespace qcn::test {
namespace {

std::string fenced(const std::string& page, const std::string& language) {
  std::string text;
  bool inside = false;
  for (const std::string& line : lines_of(read_text(source_path(page)))) {
    if (line.starts_with("```")) {
      inside = line == "```" + language;
    } else if (inside) {
      text += line + "\n";
    }
  }
  return text;
}

class Manual : public testing::TestWithParam<std::string> {};

TEST_P(Manual, CommandsRunAndPrintWhatIsShown) {
  const Scratch scratch;
  for (const std::string folder : {"examples", "scripts"})
    std::filesystem::create_directory_symlink(source_path(folder), scratch.path(folder));
  std::filesystem::create_directory_symlink(std::filesystem::path(QCN_COMMAND).parent_path(),
                                            scratch.path("build"));
  // scripts/test is what runs this test,
  // and scripts/run would rebuild the command under the other tests' feet.
  const std::string commands =
      replaced(replaced(fenced(GetParam(), "sh"), "scripts/test", ""), "scripts/run", "qcn");
  const ProcessResult result =
      Process({"bash", "-euc", "PATH=$PWD/build:$PATH\n" + commands}, "", scratch.path()).wait();
  EXPECT_EQ(result.exit_code, 0) << result.errors;
  EXPECT_NE(result.output, "");
  if (GetParam() == "docs/tutorial.md") {
    EXPECT_EQ(result.output, fenced(GetParam(), "text"));
  }
  for (const std::string& line : lines_of(fenced(GetParam(), "text")))
    EXPECT_THAT(result.output, testing::HasSubstr(line + "\n"));
}

INSTANTIATE_TEST_SUITE_P(Pages, Manual,
                         testing::Values("README.md", "docs/tutorial.md", "docs/commands.md",
                                         "docs/certificates.md", "docs/evaluate.md"));

TEST(CommandsPage, HasAnExampleOfEachCommand) {
  for (const cli::Command& command : cli::all_commands())
    EXPECT_THAT(fenced("docs/commands.md", "sh"), testing::HasSubstr("qcn " + command.name + " "));
}

TEST(LibraryPage, ShowsTheExampleAndItsOutput) {
  EXPECT_EQ(fenced("docs/library.md", "cpp"), read_text(source_path("examples/planner.cpp")));
  const ProcessResult result = Process({beside_command("qcn-planner")}).wait();
  EXPECT_EQ(result.output, fenced("docs/library.md", "text"));
  EXPECT_EQ(result.exit_code, 0);
}

// The last word is the one being typed.
std::vector<std::string> completions(const std::vector<std::string>& words) {
  std::vector<std::string> command{"bash", "-c", R"(source "$0"; COMP_WORDS=(qcn "$@") COMP_CWORD=$#; _qcn
    for word in "${COMPREPLY[@]}"; do echo "$word"; done)",
                                   beside_command("qcn.bash")};
  command.insert(command.end(), words.begin(), words.end());
  return lines_of(Process(command).wait().output);
}

TEST(Completion, OffersCommandsOptionsAndTheirValues) {
  using testing::ElementsAre;
  EXPECT_THAT(completions({"ex"}), ElementsAre("explain", "experiment"));
  EXPECT_THAT(completions({"solve", "f", "--so"}), ElementsAre("--solution"));
  EXPECT_THAT(completions({"solve", "--engine", "lo"}), testing::ElementsAre("local", "lookahead"));
  EXPECT_THAT(completions({"solve", "--graph", "="}), ElementsAre("chordal", "complete"));
  EXPECT_THAT(completions({"query", "--calculus", "=", "r"}), ElementsAre("rcc8", "rcc5"));
  EXPECT_THAT(completions({"experiment", "r"}), ElementsAre("run", "report"));
  EXPECT_THAT(completions({"solve", ""}), testing::IsEmpty());
}

TEST(ManPage, HasEveryCommandsOptions) {
  const std::string page = replaced(replaced(read_text(beside_command("qcn.1")), "\\-", "-"), "\\&", "");
  for (const std::string text : {".SS qcn experiment", "\\fB--smallest-method\\fR \\fIMETHOD", "-o, --output",
                                 "One of auto, refinement"})
    EXPECT_THAT(page, testing::HasSubstr(text));
}

}  // namespace
}  // namespace qcn::test
