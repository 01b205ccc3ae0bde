#include "base/system/output_names.hpp"
#include "programs/cli/command.hpp"
#include "programs/cli/common_options.hpp"
#include "programs/cli/each_network.hpp"
#include "programs/cli/network_output.hpp"
#include "qcn/json.hpp"
#include "qcn/write.hpp"

namespace qcn::cli {
namespace {

void run_close(const Arguments& arguments, Console& console) {
  const GraphKind graph = arguments.text("graph") == "chordal" ? GraphKind::chordal : GraphKind::complete;
  if (arguments.has("minimal") && graph != GraphKind::complete)
    throw Error("--minimal works on the complete graph");
  const std::string path = arguments.text("output").value_or("-");
  std::optional<NetworkOutput> output;
  if (path != "-")
    output.emplace(path, format_for(path, "").empty() ? "qcn" : "", arguments.operands(), Encodings(),
                   console);
  const auto answer = [&](const NetworkTask& task) {
    CloseResult result = arguments.has("minimal") ? minimal_network(task.network, task.control)
                                                  : algebraic_closure(task.network, {graph}, task.control);
    if (arguments.has("new")) result.network = tightened_pairs(task.network, result.network);
    Reply reply = arguments.has("json") ? Reply{to_json(task.network, result) + "\n"}
                  : output              ? Reply{verdict_line(task.name(), result.verdict)}
                                        : network_as_text(task, result.network, result.verdict);
    if (output) reply.afterwards = output->prepare(task, result.network);
    reply.note_answer(task.name(), result);
    return reply;
  };
  if (for_each_network(arguments.operands(), arguments, console, answer) && output) output->finish();
}

}  // namespace

Command close_command() {
  return {"close",
          "FILE",
          "Print what algebraic closure leaves of a network",
          "qcn close examples/morning.qcn",
          std::vector<Option>{
              {"minimal", "", "keep just the relations that occur in some solution"},
              {"new", "", "print only the pairs that it tightened"},
              {"output", "FILE", "in the format of its extension (default: standard output)", {}, 'o'},
              graph_option("complete")} +
              network_options(),
          run_close};
}

}  // namespace qcn::cli
