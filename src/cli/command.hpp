#pragma once

#include <string>
#include <vector>

#include "cli/arguments.hpp"
#include "cli/console.hpp"

namespace qcn::cli {

struct Command {
  std::string name;
  std::string operands;  // for the usage line
  std::string summary;
  std::string example;
  std::vector<Option> options;
  void (*run)(const Arguments& arguments, Console& console);
  std::vector<std::string> actions = {};  // if any, the first operand is one of them
  std::string details = {};               // whole lines, below the summary
};

constexpr std::string_view purpose =
    "reasons about qualitative constraint networks, such as \"a {before, meets} b\"";

std::vector<Command> all_commands();
// Those that every command takes besides its own.
std::vector<Option> general_options();

Command solve_command();
Command close_command();
Command explain_command();
Command repair_command();
Command decode_command();
Command reduce_command();
Command query_command();
Command report_command();
Command check_command();
Command convert_command();
Command generate_command();
Command calculus_command();
Command experiment_command();

}  // namespace qcn::cli
