// Options and output files, where a slip would give the user something other than what was asked for.
#include <gmock/gmock.h>

#include "helpers/files.hpp"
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

TEST(OutputFiles, MayHaveTheLongestName) {
  const Scratch scratch;
  const std::string path = scratch.path(std::string(251, 'n') + ".qcn");
  EXPECT_EQ(run_qcn({"convert", "-", "-o", path}, "a < b").errors, "");
  EXPECT_THAT(read_text(path), HasSubstr("a before b"));
}

}  // namespace
}  // namespace qcn::test
