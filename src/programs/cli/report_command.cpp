#include "base/system/output.hpp"
#include "base/system/output_names.hpp"
#include "programs/cli/command.hpp"
#include "programs/cli/common_options.hpp"
#include "programs/cli/each_network.hpp"
#include "qcn/json.hpp"
#include "qcn/report.hpp"

namespace qcn::cli {
namespace {

Reply reply_for(const NetworkTask& task, const Answer& answer, const Arguments& arguments) {
  Reply reply{arguments.has("json") ? to_json(task.network, answer) + "\n"
                                    : verdict_line(task.name(), answer.verdict)};
  if (arguments.text("output") == "-") reply.text.clear();
  reply.note_answer(task.name(), answer);
  return reply;
}

void write_figure(const std::string& path, const ReportOptions& options, const Arguments& arguments,
                  Console& console) {
  Output output(path);
  std::string svg;
  const auto answer = [&](const NetworkTask& task) {
    if (task.index > 0)
      throw Error("a figure shows one network, and this is a further one; a page ending in .html holds many");
    const Figure figure = report_figure(task.network, options, task.control);
    svg = figure.svg;
    return reply_for(task, figure, arguments);
  };
  if (!for_each_network(arguments.operands(), arguments, console, answer, {.one_at_a_time = true}) ||
      svg.empty())
    return;
  output.write(svg);
  output.finish();
}

void write_page(const std::string& path, const ReportOptions& options, const Arguments& arguments,
                Console& console) {
  if (const std::string format = format_for_output(path); !format.empty() && format != "html")
    throw Error({path}, "the name says " + format + ", but a report is .html or .svg; choose another name");
  Output output(path);
  ReportBook book;
  bool has_a_part = false;
  const auto answer = [&](const NetworkTask& task) {
    const Answer page = book.add(task.network, options, task.control);
    has_a_part = true;
    return reply_for(task, page, arguments);
  };
  const bool answered_all =
      for_each_network(arguments.operands(), arguments, console, answer, {.one_at_a_time = true});
  // A page is whole after Ctrl-C too: it marks what is not proven.
  if (!answered_all && !(has_a_part && console.stop().flagged())) return;
  output.write(book.html());
  output.finish();
}

void run_report(const Arguments& arguments, Console& console) {
  const std::optional<std::string> path = arguments.text("output");
  if (!path) throw Error("name the page or the figure to write with --output");
  require_other_file(*path, arguments.operands());
  const ReportOptions options{arguments.number("time-limit").value_or(ReportOptions().seconds_each),
                              arguments.has("order-only")};
  (format_for_output(*path) == "svg" ? write_figure : write_page)(*path, options, arguments, console);
}

}  // namespace

Command report_command() {
  return {
      "report",
      "FILE...",
      "Draw the timeline or the conflict, as a page or a figure",
      "qcn report examples/alibi.qcn --output alibi.html",
      std::vector<Option>{{"output", "FILE", "the page to write, or the figure if it ends in .svg", {}, 'o'},
                          {"order-only", "", "space the ends evenly, and not to scale"}} +
          network_options(),
      run_report};
}

}  // namespace qcn::cli
