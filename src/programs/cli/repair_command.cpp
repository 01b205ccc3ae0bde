#include <fmt/format.h>

#include "library/results/conflict_text.hpp"
#include "programs/cli/command.hpp"
#include "programs/cli/common_options.hpp"
#include "programs/cli/each_network.hpp"
#include "programs/cli/rest_output.hpp"
#include "qcn/json.hpp"

namespace qcn::cli {
namespace {

std::string as_json(const NetworkTask& task, const Repair& result) {
  return (task.formula ? to_json(*task.formula, result) : to_json(task.network, result)) + "\n";
}

std::string as_text(const Statements& statements, const Repair& result) {
  if (!result.removed)
    return result.proven ? hard_conflict_as_text(statements, result.hard_conflict)
                         : "  No repair was found in time.\n";
  if (result.removed->empty()) return "  Nothing needs to be dropped.\n";

  const std::string doubts = fmt::format(", not proven cheapest (none costs less than {}){}",
                                         result.lower_bound, result.minimal ? "" : " or minimal");
  return fmt::format("  {} drops {}, at a cost of {}{}:\n",
                     result.proven ? "A cheapest repair" : "This repair",
                     statements.count_members(*result.removed), result.cost, result.proven ? "" : doubts) +
         statements.members_as_text(*result.removed);
}

void run_repair(const Arguments& arguments, Console& console) {
  const RepairOptions options{engine_option_value(arguments), encodings(arguments)};
  std::optional<RestOutput> output;
  if (const auto path = arguments.text("output"))
    output.emplace(*path, arguments.operands(), encodings(arguments), console);
  // With the network on standard output, what was dropped goes to standard error.
  const bool piped = arguments.text("output") == "-";
  const auto answer = [&](const NetworkTask& task) {
    const Repair result = task.formula ? repair_formula(*task.formula, options, task.control)
                                       : repair(task.network, options, task.control);
    Reply reply{arguments.has("json")
                    ? as_json(task, result)
                    : verdict_line(task.name(), result.verdict) + as_text(task.statements(), result)};
    if (piped) reply.notices.push_back(std::exchange(reply.text, ""));
    reply.note_answer(task.name(), result);
    if (output && result.removed) {
      reply.afterwards = output->prepare(task, *result.removed);
    } else if (output) {
      reply.notices.emplace_back("with no repair, nothing is written");
      reply.afterwards = [&] { output->abandon(); };
      if (result.proven) reply.outcome = ExitCode::rejected;
    }
    return reply;
  };
  const LoopOptions loop{.takes_formulas = true, .prints_verdicts = !piped};
  if (for_each_network(arguments.operands(), arguments, console, answer,
                       output ? output->joined_to(loop) : loop) &&
      output)
    output->finish();
}

}  // namespace

Command repair_command() {
  const std::string details =
      R"(Dropping a statement costs 1, and other repairs may cost as little. To steer the choice, end a line
with [weight=3], [hard] (never dropped) or [group=NAME] (dropped together). A table has the
columns from, relation and to, and may have document, weight or confidence, group and hard.
)";
  return {"repair",
          "FILE...",
          "Find the cheapest constraints to drop",
          "qcn repair examples/alibi.qcn --output mended.qcn",
          std::vector<Option>{RestOutput::option("what is dropped"), engine_option()} + encoding_options() +
              network_options(),
          run_repair,
          {},
          details};
}

}  // namespace qcn::cli
