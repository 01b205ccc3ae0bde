#pragma once

#include <functional>
#include <string>
#include <vector>

#include "programs/cli/arguments.hpp"
#include "programs/cli/console.hpp"
#include "qcn/cluster.hpp"

namespace qcn::cli {

struct Command {
  std::string name;
  std::string operands;  // for the usage line
  std::string summary;
  std::string example;
  std::vector<Option> options;
  std::function<void(const Arguments& arguments, Console& console)> run;
  std::vector<std::string> actions = {};  // if any, the first operand is one of them
  std::string details = {};               // whole lines, below the summary
};

constexpr std::string_view purpose =
    "reasons about qualitative constraint networks, such as \"a {before, meets} b\"";

std::vector<Command> all_commands();
// `words` are the program's arguments, of which the first names one of the commands.
void run_command(const std::vector<Command>& commands, std::vector<std::string> words, Console& console);
// The options that every command takes besides its own.
std::vector<Option> general_options();

// With a channel, other processes help with one network after the other.
Command solve_command(Channel* channel = nullptr);
Command show_command();
Command close_command();
Command explain_command();
Command repair_command();
Command decode_command();
Command reduce_command();
Command evaluate_command();
Command query_command();
Command when_command();
Command report_command();
Command check_command();
Command theorem_command();
Command convert_command();
Command generate_command();
Command calculus_command();
Command experiment_command();

}  // namespace qcn::cli
