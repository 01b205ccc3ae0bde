#include "cli/command.hpp"
#include "cli/common_options.hpp"
#include "cli/each_network.hpp"
#include "qcn/json.hpp"
#include "qcn/write.hpp"

namespace qcn::cli {
namespace {

// The verdict is a comment, so that the output is itself a file of networks.
Reply as_text(const NetworkTask& task, const CloseResult& result) {
  Reply reply;
  WriteOptions options{task.first_format == "csp" ? "csp" : "qcn", task.index > 0};
  if (task.format != "csp")
    options.notify = [&](const std::string& notice) { reply.notices.push_back(notice); };
  reply.text = "# " + verdict_line(task.name(), result.verdict) + write_network(result.network, options);
  return reply;
}

void run_close(const Arguments& arguments, Console& console) {
  const GraphKind graph = arguments.text("graph") == "chordal" ? GraphKind::chordal : GraphKind::complete;
  if (arguments.has("minimal") && graph != GraphKind::complete)
    throw Error("--minimal works on the complete graph");
  for_each_network(arguments.operands(), arguments, console, [&](const NetworkTask& task) {
    const CloseResult result = arguments.has("minimal")
                                   ? minimal_network(task.network, task.control)
                                   : algebraic_closure(task.network, {graph}, task.control);
    Reply reply = arguments.has("json") ? Reply{to_json(task.network, result) + "\n"} : as_text(task, result);
    reply.note_stop(task.name(), result);
    return reply;
  });
}

}  // namespace

Command close_command() {
  return {"close",
          "FILE",
          "Print what algebraic closure leaves of a network",
          "qcn close examples/morning.qcn",
          std::vector<Option>{{"minimal", "", "keep just the relations that occur in some solution"},
                              graph_option("complete")} +
              network_options(),
          run_close};
}

}  // namespace qcn::cli
