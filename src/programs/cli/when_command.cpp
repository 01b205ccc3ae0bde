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
    const Network& network = task.network;
    WhenOptions options;
    for (auto name = names; name != operands.end(); ++name) options.names.push_back(task.full_name(*name));
    const WhenResult result = when(network, options, task.control);
    Reply reply{arguments.has("json") ? to_json(network, result) + "\n"
                                      : verdict_line(task.name(), result.verdict)};
    for (std::size_t index = 0; !arguments.has("json") && index < result.ranges.size(); ++index) {
      const Range& range = result.ranges[index];
      reply.text += "  " + shown_name(network, range.variable) + " " +
                    range_as_text(range, network.kind(range.variable)) + "\n";
    }
    if (result.verdict == Verdict::inconsistent)
      reply.notices.push_back(about_inconsistent(task.name(), "nothing has a time"));
    if (!has_dates(network) && !arguments.has("dates"))
      reply.notices.push_back(
          printable(task.name()) +
          " has no date such as @1793; if it has some with no @, --dates makes them count");
    reply.note_answer(task.name(), result);
    return reply;
  });
}

}  // namespace

Command when_command() {
  return {"when",
          "FILE [NAME...]",
          "Give the tightest dates for each start and end",
          "qcn when examples/revolution.qcn --events examples/revolution.csv",
          network_options(),
          run_when};
}

}  // namespace qcn::cli
