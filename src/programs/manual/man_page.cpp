#include <fmt/format.h>

#include "base/text/text.hpp"
#include "programs/cli/command.hpp"
#include "programs/manual/manual.hpp"
#include "qcn/version.hpp"

namespace qcn::cli {
namespace {

constexpr std::string_view opening = R"(.SH SYNOPSIS
.B qcn
.I COMMAND
.RI [ OPTION ...]
.RI [ FILE ...]
.SH DESCRIPTION
Given statements about intervals, points, regions or directions,
.B qcn
says whether they can all hold, shows a timeline if so, and names the statements at fault if not.
GQR's files, TimeML, CSV, JSON, qualreas and SparQ are read, besides the format shown under solve.
A file named \- is standard input.
Results go to standard output in input order; notices, progress and errors go to standard error.
)";

constexpr std::string_view closing = R"(.SH EXIT STATUS
.TP
0
Every network got an answer, whichever it was.
.TP
1
An expectation was not met, a check rejected, or there was no repair to write.
.TP
2
Bad usage, bad input, too little memory or a failed write.
.TP
3
A limit or Ctrl\-C stopped the work. What is printed is not proven.
.TP
70
qcn caught a fault of its own, and printed no answer for that network.
.SH FILES
These lie under the installation's prefix, such as /usr.
.TP
share/qcn/examples
The networks of the examples above.
.TP
share/qcn/calculi
The built\-in calculi, as models for your own.
.TP
share/doc/qcn
The manual.
)";

// The leading \& keeps roff from reading a line as a request.
std::string roff(std::string_view text) {
  return "\\&" + replaced(replaced(replaced(text, "\\", "\\e"), "-", "\\-"), "'", "\\(aq");
}

std::string as_typed(const std::string& lines) {
  return lines.empty() ? "" : ".PP\n.EX\n" + replaced(roff(lines), "\n", "\n\\&") + "\n.EE\n";
}

std::string option_list(const std::vector<Option>& options) {
  std::string text;
  for (const Option& option : options) {
    const std::string names =
        (option.short_name != 0 ? fmt::format("-{}, ", option.short_name) : "") + dashed(option.name);
    text += fmt::format(".TP\n\\fB{}\\fR \\fI{}\\fR\n{}\n", roff(names), roff(option.value_name),
                        roff(option.help));
    if (!option.choices.empty()) text += ".br\n" + roff("One of " + joined(option.choices, ", ")) + "\n";
  }
  return text;
}

}  // namespace

std::string man_page() {
  std::string text =
      fmt::format(".TH QCN 1 \"\" \"qcn {}\"\n.nh\n.SH NAME\nqcn \\- {}\n{}", version, purpose, opening);
  text += ".SH OPTIONS OF EVERY COMMAND\n" + option_list(general_options()) + ".SH COMMANDS\n";
  for (const Command& command : all_commands()) {
    text += fmt::format(".SS qcn {} {}\n{}.\n{}{}.PP\nExample:\n{}\n", command.name, roff(command.operands),
                        roff(command.summary), as_typed(command.details), option_list(command.options),
                        roff(command.example));
  }
  return text.append(closing);
}

}  // namespace qcn::cli
