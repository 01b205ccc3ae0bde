#include <fmt/core.h>

#include "cli/command.hpp"
#include "cli/common_options.hpp"
#include "cli/each_network.hpp"
#include "cli/network_output.hpp"
#include "conflicts/repair.hpp"
#include "report/conflict_text.hpp"
#include "report/members_view.hpp"

namespace qcn::cli {
namespace {

std::string as_json(const NetworkTask& task, const SoftConstraints& subject, const Repair& result) {
  JsonWriter json = begin_json_answer(task, result);
  if (result.removed) {
    write_members(subject, subject.members_of(*result.removed), json.key("removed"));
    json.key("cost").real(result.cost);
  } else {
    json.key("removed").null().key("cost").null();
  }
  if (!result.hard_conflict.empty())
    write_items(subject, indices_of(result.hard_conflict), json.key("hard_conflict"));
  return json.key("proven").boolean(result.proven).end_object().take_line();
}

std::string as_text(const SoftConstraints& subject, const Repair& result) {
  if (!result.removed)
    return result.proven ? hard_conflict_as_text(subject, indices_of(result.hard_conflict))
                         : "  No repair was found in time.\n";
  if (result.removed->empty()) return "  Nothing needs to be dropped.\n";
  const cores::Groups removed = subject.members_of(*result.removed);
  return fmt::format("  {} drops {}, at a cost of {}{}:\n",
                     result.proven ? "A cheapest repair" : "This repair", count_of(subject, removed),
                     result.cost, result.proven ? "" : ", not proven cheapest") +
         members_as_text(subject, removed);
}

void run_repair(const Arguments& arguments, Console& console) {
  const RepairOptions options{engine_option_value(arguments), encodings(arguments)};
  std::optional<NetworkOutput> output;
  if (const auto path = arguments.text("output"))
    output.emplace(*path, "", arguments.operands(), encodings(arguments), console);
  // With the network on standard output, what was dropped goes to standard error.
  const bool piped = arguments.text("output") == "-";
  const auto answer = [&](const NetworkTask& task) {
    const SoftConstraints subject = task.subject();
    const Repair result =
        task.formula ? repair(subject, options, task.stop) : repair(task.network, options, task.control);
    Reply reply{arguments.has("json")
                    ? as_json(task, subject, result)
                    : verdict_line(task.network, result.verdict) + as_text(subject, result)};
    if (piped) reply.notices.push_back(std::exchange(reply.text, ""));
    reply.note_stop(task.network, result);
    if (output && result.removed) {
      const std::vector<std::uint32_t> kept =
          subject.members().items_without(subject.members_of(*result.removed));
      reply.afterwards = output->prepare(task, &kept);
    } else if (output) {
      reply.notices.emplace_back("with no repair, nothing is written");
      reply.afterwards = [&] { output->abandon(); };
      if (result.proven) reply.outcome = ExitCode::rejected;
    }
    return reply;
  };
  const LoopOptions loop{.takes_formulas = true, .prints_verdicts = !piped};
  if (for_each_network(arguments.operands(), arguments, console, answer, loop) && output) output->finish();
}

}  // namespace

Command repair_command() {
  const std::string details =
      R"(Dropping a statement costs 1, and other repairs may cost as little. To steer the choice, end a line
with [weight=3], [hard] (never dropped) or [group=NAME] (dropped together).
)";
  return {
      "repair",
      "FILE",
      "Find the cheapest constraints to drop",
      "qcn repair examples/alibi.qcn --output mended.qcn",
      std::vector<Option>{{"output",
                           "FILE",
                           "write the repaired network, in the format of its extension or else the input's",
                           {},
                           'o'},
                          engine_option()} +
          encoding_options() + network_options(),
      run_repair,
      {},
      details};
}

}  // namespace qcn::cli
