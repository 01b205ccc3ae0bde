#include <gmock/gmock.h>
#include <unistd.h>

#include <csignal>
#include <thread>

#include "files/exchange/csp.hpp"
#include "helpers/files.hpp"
#include "helpers/networks.hpp"

namespace qcn::test {
namespace {

// All ranks are on this machine, and talk by shared memory. Open MPI 4's launcher is kept to loopback. That
// of 5 would refuse this as an option, and passes it over as a variable.
class Mpi : public testing::Test {
 protected:
  void SetUp() override {
    if (!std::filesystem::exists(beside_command("qcn-mpi"))) GTEST_SKIP() << "this build has no qcn-mpi";
  }

  static std::vector<std::string> launcher() {
    std::vector<std::string> command;
    for (const auto word : split_words(
             "env OMPI_MCA_oob_tcp_if_include=lo mpirun --oversubscribe --mca pml ob1 --mca btl self,vader"))
      command.emplace_back(word);
    if (geteuid() == 0) command.emplace_back("--allow-run-as-root");
    return command;
  }

  static std::vector<std::string> launching(const std::vector<std::string>& words) {
    std::vector<std::string> command = launcher();
    command.insert(command.end(), words.begin(), words.end());
    return command;
  }

  static ProcessResult run(const std::vector<std::string>& words) { return Process(launching(words)).wait(); }

  // The first verdict shows that the job is running before its helper gets the signal.
  [[nodiscard]] ProcessResult after_signal_to_helper(int signal, const std::string& time_limit) const {
    const std::string set = scratch.write("set.csp", "1 #first\n0 1 ( m )\n.\n" + read_text(endless));
    const std::string script =
        scratch.write("rank.sh", R"([ "$OMPI_COMM_WORLD_RANK" = 0 ] || echo $$ >"$1"; shift; exec "$@")");
    Process job(launching({"-n", "2", "sh", script, scratch.path("helper"), program, "solve", set,
                           "--time-limit", time_limit}));
    for (int polls = 0; polls < 3000 && job.output_so_far().empty(); ++polls)
      std::this_thread::sleep_for(std::chrono::milliseconds(20));
    EXPECT_THAT(job.output_so_far(), testing::StartsWith("first: consistent\n"));
    EXPECT_EQ(kill(std::stoi(read_text(scratch.path("helper"))), signal), 0);
    return job.wait();
  }

  const Scratch scratch;
  const std::string program = beside_command("qcn-mpi");
  const std::string endless = scratch.write("endless.csp", to_csp(generated("h", 200, 14, 0)));
};

TEST_F(Mpi, PrintsWhatSolvePrintsOnceWithOneCertificate) {
  const std::string set =
      scratch.write("set.csp", to_csp(generated("h", 50, 13, 1)) + to_csp(generated("h", 44, 12, 0)) +
                                   to_csp(generated("h", 50, 13, 0)));
  const std::string expected = run_qcn({"solve", set}).output;
  for (const std::string ranks : {"1", "3"}) {
    const ProcessResult result = run({"-n", ranks, program, "solve", set, "--proof", scratch.path("proof")});
    EXPECT_EQ(std::pair(result.output, result.exit_code), std::pair(expected, 0)) << result.errors;
    EXPECT_EQ(run_qcn({"check", set, scratch.path("proof")}).output, expected);
  }
}

TEST_F(Mpi, ALimitGivesUnknown) {
  const ProcessResult result = run({"-n", "3", program, "solve", endless, "--time-limit", "0.3"});
  EXPECT_THAT(result.output, testing::EndsWith(": unknown\n"));
  EXPECT_EQ(result.exit_code, 3);
}

TEST_F(Mpi, ARankThatDiesEndsTheJobWithNoVerdict) {
  const ProcessResult result = after_signal_to_helper(SIGKILL, "600");
  EXPECT_THAT(result.output, testing::Not(testing::ContainsRegex("\n.*consistent")));
  EXPECT_NE(result.exit_code, 0);
}

TEST_F(Mpi, AHelperLeavesTerminationToRankZero) {
  const ProcessResult result = after_signal_to_helper(SIGTERM, "1.5");
  EXPECT_THAT(result.output, testing::EndsWith(": unknown\n"));
  EXPECT_EQ(result.exit_code, 3);
}

TEST_F(Mpi, TasksThatDoNotFindEachOtherAreRefused) {
  const ProcessResult result =
      Process({"env", "SLURM_STEP_NUM_TASKS=4", "OMPI_MCA_pml=ob1", "OMPI_MCA_btl=self",
               "OMPI_MCA_ess_singleton_isolated=1", program, "solve", "-"},
              "a before b\n")
          .wait();
  EXPECT_THAT(result.errors, testing::HasSubstr("separate programs"));
  EXPECT_EQ(result.exit_code, 2);
}

}  // namespace
}  // namespace qcn::test
