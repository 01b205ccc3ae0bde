#include <optional>
#include <vector>

#include "base/text/text.hpp"
#include "library/results/range_text.hpp"
#include "programs/cli/command.hpp"
#include "programs/cli/common_options.hpp"
#include "programs/cli/each_network.hpp"
#include "qcn/json.hpp"

namespace qcn::cli {
namespace {

bool has_dates(const Network& network) {
  for (Variable variable = 0; variable < network.variable_count(); ++variable) {
    if (network.kind(variable) == TimeKind::date) return true;
  }
  return false;
}

void run_when(const Arguments& arguments, Console& console) {
  const std::vector<std::string>& operands = arguments.operands();
  const auto names = operands.begin() + (operands.empty() ? 0 : 1);
  for_each_network({operands.begin(), names}, arguments, console, [&](const NetworkTask& task) {
    const std::optional<Network> dated =
        arguments.has("from") ? task.with_dates({*arguments.text("from")}) : std::nullopt;
    const Network& network = dated ? *dated : task.network;
    WhenOptions options{.want_measures = arguments.has("json")};
    if (const auto from = arguments.text("from")) options.from = task.full_name(*from);
    for (auto name = names; name != operands.end(); ++name) options.names.push_back(task.full_name(*name));
    const WhenResult result = when(network, options, task.control);
    Reply reply{arguments.has("json") ? to_json(network, result) + "\n"
                                      : verdict_line(task.name(), result.verdict)};
    if (result.from && !result.ranges.empty() && !arguments.has("json"))
      reply.text += "  Counted from the start of " + shown_name(network, *result.from) + ":\n";
    for (std::size_t index = 0; !arguments.has("json") && index < result.ranges.size(); ++index)
      reply.text += "  " + shown_name(network, result.ranges[index].variable) + " " +
                    range_as_text(network, result, index) + "\n";
    if (result.verdict == Verdict::inconsistent)
      reply.notices.push_back(about_inconsistent(task.name(), "nothing has a time"));
    if (!has_dates(network) && !arguments.has("dates") && !result.from)
      reply.notices.push_back(printable(task.name()) + " has no date such as @1793; " +
                              (network.has_gaps() ? "--from NAME counts from a variable's start"
                                                  : "if it has some with no @, --dates makes them count"));
    reply.note_answer(task.name(), result);
    return reply;
  });
}

}  // namespace

Command when_command() {
  return {
      "when",
      "FILE [NAME...]",
      "Give the tightest dates for each start and end",
      "qcn when examples/revolution.qcn --events examples/revolution.csv",
      std::vector<Option>{{"from", "NAME", "give amounts from this variable's start, in place of dates"}} +
          network_options(),
      run_when};
}

}  // namespace qcn::cli
