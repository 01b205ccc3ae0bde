#include <fmt/format.h>

#include <algorithm>

#include "base/system/memory_limit.hpp"
#include "base/text/text.hpp"
#include "programs/cli/command.hpp"
#include "qcn/version.hpp"

namespace qcn::cli {
namespace {

std::string overview(const std::vector<Command>& commands) {
  std::string text = fmt::format("qcn {}.\n\nUsage: qcn COMMAND [OPTION...]\n\n", purpose);
  for (const Command& command : commands) text += fmt::format("  {:11} {}\n", command.name, command.summary);
  return text +
         "\nA FILE has lines such as 'a before b', or is a table with the columns from, relation and to, "
         "and\n"
         "optionally document, weight, group and hard. TimeML, JSON, Turtle, DOT and GQR's files are read "
         "too.\n"
         "'qcn COMMAND --help' lists a command's options. - is standard input.\n"
         "Exit codes: 0 answered, 1 rejected or not as expected, 2 bad input, 3 stopped.\n";
}

std::string version_line() { return fmt::format("qcn {}\n", version); }

Command find_command(const std::vector<Command>& commands, const std::string& name) {
  std::vector<std::string> names;
  for (const Command& command : commands) {
    if (command.name == name) return command;
    names.push_back(command.name);
  }
  throw Error(no_such("command", name, names));
}

}  // namespace

void run_command(const std::vector<Command>& commands, std::vector<std::string> words, Console& console) {
  if (words.empty()) throw Error("name a command\n\n" + overview(commands));
  if (words.size() == 2 && words[0] == "help") words = {words[1], "--help"};
  if (words[0] == "--help" || words[0] == "-h" || words[0] == "help")
    return console.print(overview(commands));
  if (words[0] == "--version") return console.print(version_line());

  Command command = find_command(commands, words[0]);
  command.options = command.options + general_options();
  const Arguments arguments(command.options, {words.begin() + 1, words.end()});
  if (arguments.has("version")) return console.print(version_line());
  if (arguments.has("help")) {
    return console.print(fmt::format("Usage: qcn {} {} [OPTION...]\n\n{}.\n{}\n{}\nExample: {}\n",
                                     command.name, command.operands, command.summary,
                                     command.details.empty() ? "" : "\n" + command.details,
                                     describe(command.options), command.example));
  }
  console.set_quiet(arguments.has("quiet"));
  refuse_memory_beyond_what_there_is();
  command.run(arguments, console);
}

}  // namespace qcn::cli
