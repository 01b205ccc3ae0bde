#include "base/system/output.hpp"
#include "base/system/output_names.hpp"
#include "programs/cli/command.hpp"
#include "programs/cli/common_options.hpp"
#include "programs/cli/each_network.hpp"
#include "qcn/json.hpp"
#include "qcn/report.hpp"

namespace qcn::cli {
namespace {

void run_report(const Arguments& arguments, Console& console) {
  const std::optional<std::string> path = arguments.text("output");
  if (!path) throw Error("name the page to write with --output");
  require_other_file(*path, arguments.operands());
  format_for(*path, "html");
  ReportOptions options;
  options.seconds_each = arguments.number("time-limit").value_or(options.seconds_each);
  Output output(*path);
  ReportBook book;
  bool has_a_part = false;
  const auto answer = [&](const NetworkTask& task) {
    const Answer page = book.add(task.network, options, task.control);
    has_a_part = true;
    Reply reply{arguments.has("json") ? to_json(task.network, page) + "\n"
                                      : verdict_line(task.name(), page.verdict)};
    if (*path == "-") reply.text.clear();
    reply.note_answer(task.name(), page);
    return reply;
  };
  const bool answered_all =
      for_each_network(arguments.operands(), arguments, console, answer, {.one_at_a_time = true});
  // A page is whole after Ctrl-C too: it marks what is not proven.
  if (!answered_all && !(has_a_part && console.stop().flagged())) return;
  output.write(book.html());
  output.finish();
}

}  // namespace

Command report_command() {
  return {"report",
          "FILE...",
          "Write a page with the timeline, or the conflict and its repair",
          "qcn report examples/alibi.qcn --output alibi.html",
          std::vector<Option>{{"output", "FILE", "the HTML page to write", {}, 'o'}} + network_options(),
          run_report};
}

}  // namespace qcn::cli
