#include "programs/cli/command.hpp"

namespace qcn::cli {

std::vector<Command> all_commands() {
  return {solve_command(),    show_command(),      explain_command(), repair_command(),  decode_command(),
          evaluate_command(), query_command(),     when_command(),    report_command(),  check_command(),
          theorem_command(),  close_command(),     reduce_command(),  convert_command(), generate_command(),
          calculus_command(), experiment_command()};
}

std::vector<Option> general_options() {
  return {{"quiet", "", "print no notices and no progress", {}, 'q'},
          {"help", "", "print this help", {}, 'h'},
          {"version", "", "print the version"}};
}

}  // namespace qcn::cli
