#include "cli/command.hpp"
#include "cli/common_options.hpp"
#include "cli/each_network.hpp"
#include "formats/qcn_text.hpp"
#include "reasoner/query.hpp"

namespace qcn::cli {
namespace {

Variable find_variable(const NetworkData& network, const std::string& name) {
  if (const auto found = network.variables.find(name)) return *found;
  std::vector<std::string> names;
  for (Variable variable = 0; !network.variables.are_numbered() && variable < network.variables.size();
       ++variable) {
    // A TimeML event can be asked for by its id alone.
    if (names.emplace_back(network.variables.name(variable)).ends_with(" (" + name + ")")) return variable;
  }
  throw Error("there is no variable " + in_quotes(name) + did_you_mean(name, names));
}

void run_query(const Arguments& arguments, Console& console) {
  const std::vector<std::string>& operands = arguments.operands();
  if (operands.size() != 3) throw Error("name a file and two of its variables");
  for_each_network({operands[0]}, arguments, console, [&](const NetworkTask& task) {
    const NetworkData& network = task.network;
    const Variable from = find_variable(network, operands[1]);
    const Variable to = find_variable(network, operands[2]);
    const QueryResult result = query(network, from, to, engine_option_value(arguments), task.stop);
    const std::vector<std::string> undecided = network.calculus->printed_names(result.undecided);
    Reply reply{verdict_line(network, result.verdict)};
    if (!result.relations.empty())
      reply.text += "  " + printable(qcn_statement(network, from, result.relations, to)) + "\n";
    if (!undecided.empty()) reply.text += "  Not decided: " + printable(joined(undecided, ", ")) + "\n";
    if (arguments.has("json")) {
      JsonWriter json = begin_json_answer(task, result.verdict, result.seconds);
      json.key("relations")
          .strings(network.calculus->printed_names(result.relations))
          .key("proven")
          .boolean(undecided.empty());
      reply.text = json.key("undecided").strings(undecided).end_object().take_line();
    }
    reply.note_stop(network, result.stopped_by);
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
