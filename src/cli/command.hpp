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
  std::vector<Option> options;  // --help, --version and --quiet are added to each
  void (*run)(const Arguments& arguments, Console& console);
};

Command solve_command();
Command close_command();
Command explain_command();
Command repair_command();
Command query_command();
Command report_command();
Command check_command();
Command convert_command();
Command generate_command();
Command calculus_command();
Command experiment_command();

}  // namespace qcn::cli
