#include <fmt/format.h>

#include "programs/cli/command.hpp"
#include "programs/cli/common_options.hpp"
#include "programs/cli/rest_output.hpp"
#include "qcn/json.hpp"

namespace qcn::cli {
namespace {

void run_reduce(const Arguments& arguments, Console& console) {
  std::optional<RestOutput> output;
  if (const auto path = arguments.text("output"))
    output.emplace(*path, arguments.operands(), Encodings(), console);
  const bool piped = arguments.text("output") == "-";
  const auto answer = [&](const NetworkTask& task) {
    const Reduction result = reduce(task.network, task.control);
    Reply reply;
    if (arguments.has("json")) {
      reply.text = to_json(task.network, result) + "\n";
    } else if (output) {
      reply.text = verdict_line(task.name(), result.verdict) +
                   fmt::format("  Dropped as implied: {} of {} constraints.\n", result.removed.size(),
                               task.network.constraint_count());
    } else {
      reply = network_as_text(task, task.network.without(result.removed), result.verdict);
    }
    if (piped) reply.notices.push_back(std::exchange(reply.text, ""));
    if (result.verdict == Verdict::inconsistent)
      reply.notices.push_back(about_inconsistent(task.name(), "nothing is dropped"));
    if (output) reply.afterwards = output->prepare(task, result.removed);
    reply.note_answer(task.name(), result);
    return reply;
  };
  const LoopOptions loop{.prints_verdicts = !piped};
  if (for_each_network(arguments.operands(), arguments, console, answer,
                       output ? output->joined_to(loop) : loop) &&
      output)
    output->finish();
}

}  // namespace

Command reduce_command() {
  return {"reduce",
          "FILE...",
          "Drop the constraints that the others imply",
          "qcn close examples/morning.qcn | qcn reduce -",
          std::vector<Option>{RestOutput::option("what is implied")} + network_options(),
          run_reduce};
}

}  // namespace qcn::cli
