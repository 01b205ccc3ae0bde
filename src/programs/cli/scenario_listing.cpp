#include "programs/cli/scenario_listing.hpp"

#include <fmt/format.h>

#include "base/text/text.hpp"
#include "library/results/text_solution.hpp"
#include "programs/cli/common_options.hpp"
#include "qcn/json.hpp"

namespace qcn::cli {
namespace {

// In JSON the list comes first in its object, since the other fields are known only at the end.
std::string scenario_text(const Network& network, const Solution& solution, std::uint64_t number,
                          bool as_json) {
  if (as_json) return (number == 1 ? R"({"scenarios":[)" : ",") + to_json(network, solution);
  const Verdict verdict = network.calculus().closure_decides() ? Verdict::consistent : Verdict::closed;
  return (number == 1 ? verdict_line(network.name(), verdict) : "") +
         fmt::format("\n  Scenario {}:\n", number) + solution_as_text(network, solution);
}

std::string closing_json(const Network& network, const ScenarioCount& result, bool listed) {
  const std::string text = to_json(network, result) + "\n";
  return listed ? (result.count == 0 ? R"({"scenarios":[],)" : "],") + text.substr(1) : text;
}

}  // namespace

void check_expectation(const Arguments& arguments, const Network& network, Verdict verdict, Reply& reply) {
  const std::optional<std::string> expected = arguments.text("expect");
  if (!expected || *expected == name_of(verdict)) return;
  reply.notices.push_back(printable(network.name()) + ": expected " + *expected);
  reply.outcome = ExitCode::rejected;
}

void list_scenarios(const Arguments& arguments, Console& console) {
  for (const std::string option : {"proof", "heuristic", "graph", "split", "node-limit", "stats"}) {
    if (arguments.has(option)) throw Error("--" + option + " does not go with --count or --all");
  }
  const Engine engine = engine_option_value(arguments);
  if (engine != Engine::automatic && engine != Engine::refinement)
    console.notice("the engine decides whether there is a scenario; they are always counted by refinement");
  const bool listed = arguments.has("all");
  if (arguments.has("solution") && !listed)
    throw Error("--solution does not go with --count; --all prints every solution");
  const bool as_json = arguments.has("json");
  const auto answer = [&](const NetworkTask& task) {
    std::uint64_t printed = 0;
    const std::function<void(const Solution&)> print = [&](const Solution& solution) {
      console.print(scenario_text(task.network, solution, ++printed, as_json));
    };
    const ScenarioCount result =
        count_scenarios(task.network, {engine, listed ? print : nullptr}, task.control);
    Reply reply{printed == 0 ? verdict_line(task.name(), result.verdict) : "\n"};
    reply.text +=
        fmt::format("  {}{}\n", result.stopped_by ? "At least " : "", pluralised(result.count, "scenario"));
    if (as_json) reply.text = closing_json(task.network, result, listed);
    check_expectation(arguments, task.network, result.verdict, reply);
    reply.note_answer(task.name(), result);
    return reply;
  };
  for_each_network(arguments.operands(), arguments, console, answer, {.one_at_a_time = listed});
}

}  // namespace qcn::cli
