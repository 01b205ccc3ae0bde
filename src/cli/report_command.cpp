#include "cli/command.hpp"
#include "cli/common_options.hpp"
#include "cli/network_output.hpp"
#include "report/html_page.hpp"

namespace qcn::cli {
namespace {

void run_report(const Arguments& arguments, Console& console) {
  constexpr double seconds_each = 20;
  const std::optional<std::string> path = arguments.text("output");
  if (!path || arguments.operands().size() != 1)
    throw Error("name one file, and the page to write with --output");
  require_other_file(*path, arguments.operands());
  Output output(*path);
  std::size_t networks = 0;
  const auto answer = [&](const NetworkTask& task) {
    if (++networks > 1)
      throw Error(
          "a page shows one network, and the file has more; copy the one that you want to a file of its own");

    const HtmlPage page =
        make_html_page(task.network.data(), task.stop, arguments.number("time-limit").value_or(seconds_each));
    output.write(page.html);
    Reply reply{arguments.has("json") ? begin_json_answer(task, page).end_object().take_line()
                                      : verdict_line(task.network, page.verdict)};
    if (*path == "-") reply.text.clear();
    reply.note_stop(task.network, page);
    return reply;
  };
  if (for_each_network(arguments.operands(), arguments, console, answer, {.one_at_a_time = true}))
    output.finish();
}

}  // namespace

Command report_command() {
  return {"report",
          "FILE",
          "Write a page with the timeline, or the conflict and its repair",
          "qcn report examples/alibi.qcn --output alibi.html",
          std::vector<Option>{{"output", "FILE", "the HTML page to write", {}, 'o'}} + network_options(),
          run_report};
}

}  // namespace qcn::cli
