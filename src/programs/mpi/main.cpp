// qcn-mpi: `qcn solve` on all the ranks of an MPI job. Only rank 0 reads and writes.
#include <fmt/format.h>

#include <csignal>
#include <cstdlib>
#include <tuple>

#include "base/system/memory_limit.hpp"
#include "base/text/text.hpp"
#include "programs/cli/command.hpp"
#include "programs/mpi/mpi_channel.hpp"
#include "qcn/error.hpp"

namespace {

// Where Slurm and MPI do not find each other, each task takes itself for the only rank, and all would solve
// the same network and write the same files.
void require_one_job(const qcn::Channel& channel) {
  const char* tasks = std::getenv("SLURM_STEP_NUM_TASKS");
  const bool is_from_mpirun =
      std::getenv("OMPI_COMM_WORLD_SIZE") != nullptr || std::getenv("PMI_SIZE") != nullptr;
  if (channel.peer_count() == 0 && !is_from_mpirun && tasks != nullptr &&
      qcn::parse_unsigned(tasks).value_or(1) > 1)
    throw qcn::Error(
        "srun started its tasks as separate programs; use mpirun, or give srun the option for PMIx");
}

}  // namespace

int main(int argc, char** argv) {
  using namespace qcn::cli;
  // A launcher signals every rank. Only rank 0 listens, once it has a Console: it reports what it has, and
  // ends the others.
  for (const int number : {SIGINT, SIGTERM}) std::ignore = std::signal(number, SIG_IGN);
  qcn::mpi::MpiChannel channel(argc, argv);
  if (channel.is_solving_rank()) {
    return run_program(argc, argv, [&](const std::vector<std::string>& words, Console& console) {
      require_one_job(channel);
      run_command({solve_command(&channel)}, words, console);
    });
  }
  qcn::refuse_memory_beyond_what_there_is();
  try {
    qcn::serve(channel, {.cancelled = [&] { return channel.is_closed(); }});
  } catch (const std::exception& error) {
    fmt::print(stderr, "qcn-mpi: {}\n", error.what());
    MPI_Abort(MPI_COMM_WORLD, static_cast<int>(ExitCode::internal_fault));
  }
}
