#include <fmt/format.h>

#include "base/errors/error.hpp"
#include "base/errors/stopwatch.hpp"
#include "library/results/evaluation_text.hpp"
#include "programs/cli/command.hpp"
#include "programs/cli/common_options.hpp"
#include "qcn/evaluate.hpp"
#include "qcn/json.hpp"
#include "qcn/read.hpp"

namespace qcn::cli {
namespace {

void run_evaluate(const Arguments& arguments, Console& console) {
  const std::vector<std::string>& operands = arguments.operands();
  if (operands.size() != 2) throw Error("name the gold file or folder, and then the system's");
  if (operands[0] == "-" && operands[1] == "-") throw Error("only one side can be standard input");
  const Stopwatch stopwatch;
  const auto control = [&] {
    Control rest{arguments.number("time-limit"), [&] { return console.stop().flagged(); }};
    if (rest.time_limit) *rest.time_limit -= stopwatch.seconds();
    return rest;
  };
  const ReadOptions reading = read_options(arguments, console);
  const std::vector<Network> gold = read_documents(operands[0], reading, control());
  const std::vector<Network> system = read_documents(operands[1], reading, control());

  const Evaluation result = evaluate(
      gold, system, {arguments.has("repair"), arguments.has("errors"), console.notifier()}, control());
  console.print(arguments.has("json") ? to_json(gold, system, result) + "\n"
                                      : evaluation_as_text(gold, system, result));
  if (!result.stopped_by) return;
  console.notice(fmt::format("stopped ({}), so links that were not yet tested count as not verified",
                             name_of(*result.stopped_by)));
  console.record(ExitCode::stopped);
}

}  // namespace

Command evaluate_command() {
  return {"evaluate",
          "GOLD SYSTEM",
          "Score a system's links against gold ones, in two files or folders",
          "qcn evaluate examples/quake-gold.csv examples/quake-system.csv --errors",
          std::vector<Option>{{"errors", "", "list each link that is not verified, and why"},
                              {"repair", "", "first repair each inconsistent document of the system"}} +
              reading_options() +
              std::vector<Option>{{"json", "", "print one JSON object"},
                                  {"time-limit", "SECONDS", "give up after this long in all"},
                                  one_job_option(),
                                  seed_option()},
          run_evaluate};
}

}  // namespace qcn::cli
