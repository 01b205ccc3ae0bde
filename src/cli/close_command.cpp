#include "cli/command.hpp"
#include "cli/common_options.hpp"
#include "cli/each_network.hpp"
#include "formats/csp.hpp"
#include "formats/qcn_text.hpp"
#include "solutions/close_network.hpp"

namespace qcn::cli {
namespace {

std::string as_json(const NetworkTask& task, const CloseResult& result) {
  const NetworkData& closed = result.network;
  JsonWriter json = begin_json_answer(task, result);
  json.key("proven").boolean(!result.stopped_by);
  json.key("constraints").begin_array();
  for (ConstraintIndex index = 0; index < closed.size(); ++index) {
    json.begin_object().key("from").string(closed.variables.name(closed.constraints[index].from));
    json.key("to").string(closed.variables.name(closed.constraints[index].to));
    json.key("relations").strings(closed.calculus->printed_names(closed.relations.get(index))).end_object();
  }
  return json.end_array().end_object().take_line();
}

// The verdict is a comment, so that the output is itself a network.
std::string as_text(const NetworkTask& task, const CloseResult& result) {
  return "# " + verdict_line(task.network, result.verdict) +
         (task.format == "csp" ? to_csp(result.network) : to_qcn(result.network));
}

void run_close(const Arguments& arguments, Console& console) {
  const GraphKind graph = graph_kind(arguments, GraphKind::complete);
  if (arguments.has("minimal") && graph != GraphKind::complete)
    throw Error("--minimal works on the complete graph");
  for_each_network(arguments.operands(), arguments, console, [&](const NetworkTask& task) {
    const NetworkData& network = task.network.data();
    const CloseResult result = arguments.has("minimal") ? minimise_network(network, task.stop)
                                                        : close_network(network, graph, task.stop);
    Reply reply{arguments.has("json") ? as_json(task, result) : as_text(task, result)};
    reply.note_stop(task.network, result);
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
