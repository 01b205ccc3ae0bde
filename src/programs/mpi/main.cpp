// qcn-mpi: `qcn solve` on all the ranks of an MPI job. Only rank 0 reads and writes.
#include <fmt/core.h>

#include "programs/cli/command.hpp"
#include "programs/mpi/mpi_channel.hpp"

int main(int argc, char** argv) {
  using namespace qcn::cli;
  qcn::mpi::MpiChannel channel(argc, argv);
  if (channel.is_solving_rank()) {
    return run_program(argc, argv, [&](const std::vector<std::string>& words, Console& console) {
      run_command({solve_command(&channel)}, words, console);
    });
  }
  try {
    qcn::serve(channel, {.cancelled = [&] { return channel.is_closed(); }});
  } catch (const std::exception& error) {
    fmt::print(stderr, "qcn-mpi: {}\n", error.what());
    MPI_Abort(MPI_COMM_WORLD, static_cast<int>(ExitCode::internal_fault));
  }
}
