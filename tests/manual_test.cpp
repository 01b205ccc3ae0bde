// Runs the commands of the manual, and looks for the output that it shows.
#include <gmock/gmock.h>

#include "helpers/files.hpp"
#include "support/text.hpp"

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
  // scripts/test is what runs this test, and scripts/run would rebuild the command under the other tests'
  // feet.
  const std::string commands =
      replaced(replaced(fenced(GetParam(), "sh"), "scripts/test", ""), "scripts/run", "qcn");
  const ProcessResult result =
      Process({"bash", "-euc", "PATH=$PWD/build:$PATH\n" + commands}, "", scratch.path()).wait();
  EXPECT_EQ(result.exit_code, 0) << result.errors;
  EXPECT_NE(result.output, "");
  for (const std::string& line : lines_of(fenced(GetParam(), "text")))
    EXPECT_THAT(result.output, testing::HasSubstr(line + "\n"));
}

INSTANTIATE_TEST_SUITE_P(Pages, Manual,
                         testing::Values("README.md", "docs/tutorial.md", "docs/certificates.md"));

}  // namespace
}  // namespace qcn::test
