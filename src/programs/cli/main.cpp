#include "programs/cli/command.hpp"

int main(int argc, char** argv) {
  using namespace qcn::cli;
  return run_program(argc, argv, [](const std::vector<std::string>& words, Console& console) {
    run_command(all_commands(), words, console);
  });
}
