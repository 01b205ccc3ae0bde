#include "base/text/qcn_spelling.hpp"
#include "base/text/text.hpp"
#include "programs/cli/command.hpp"
#include "programs/cli/common_options.hpp"
#include "programs/cli/each_network.hpp"
#include "qcn/json.hpp"
#include "qcn/query.hpp"

namespace qcn::cli {
namespace {

void run_query(const Arguments& arguments, Console& console) {
  const std::vector<std::string>& operands = arguments.operands();
  if (operands.size() != 3) throw Error("name a file and two of its variables");
  for_each_network({operands[0]}, arguments, console, [&](const NetworkTask& task) {
    const std::optional<Network> dated = task.with_dates({operands[1], operands[2]});
    const Network& network = dated ? *dated : task.network;
    const std::string from = task.full_name(operands[1]);
    const std::string to = task.full_name(operands[2]);
    const QueryResult result = query(network, from, to, {engine_option_value(arguments)}, task.control);
    const std::vector<std::string>& undecided = result.undecided;
    Reply reply{verdict_line(network.name(), result.verdict)};
    if (!result.relations.empty())
      reply.text += "  " + printable(qcn_statement({from, result.relations, to})) + "\n";
    if (!undecided.empty()) reply.text += "  Not decided: " + printable(joined(undecided, ", ")) + "\n";
    if (arguments.has("json")) reply.text = to_json(network, result) + "\n";
    if (result.verdict == Verdict::inconsistent)
      reply.notices.push_back(about_inconsistent(task.name(), "no relation can hold"));
    reply.note_answer(task.name(), result);
    return reply;
  });
}

}  // namespace

Command query_command() {
  return {"query",
          "FILE A B",
          "List the relations that can hold between two variables",
          "qcn query examples/morning.qcn call breakfast",
          std::vector<Option>{engine_option()} + network_options(),
          run_query};
}

}  // namespace qcn::cli
