#include "cli/scenario_listing.hpp"

#include <fmt/core.h>

#include "report/text_solution.hpp"
#include "solutions/scenarios.hpp"

namespace qcn::cli {
namespace {

// In JSON the list comes first in its object, since the other fields are known only at the end.
std::string scenario_text(const Network& network, const Solution& solution, std::uint64_t number,
                          bool as_json) {
  if (as_json) {
    JsonWriter json;
    write_solution(network.data(), solution, json.begin_object());
    std::string text = json.end_object().take_line();
    text.pop_back();
    return (number == 1 ? R"({"scenarios":[)" : ",") + text;
  }
  const Verdict verdict = verdict_if_solved(*network.data().calculus);
  return (number == 1 ? verdict_line(network, verdict) : "") + fmt::format("\n  Scenario {}:\n", number) +
         solution_as_text(network.data(), solution);
}

std::string closing_json(const NetworkTask& task, const ScenarioCount& result, bool listed) {
  JsonWriter json = begin_json_answer(task, result);
  json.key("engine")
      .string("refinement")
      .key("heuristic")
      .string("min")
      .key("nodes")
      .integer(static_cast<std::int64_t>(result.nodes));
  json.key("count").integer(static_cast<std::int64_t>(result.count));
  std::string text = json.key("proven").boolean(!result.stopped_by).end_object().take_line();
  return listed ? (result.count == 0 ? R"({"scenarios":[],)" : "],") + text.substr(1) : text;
}

}  // namespace

void write_solution(const NetworkData& network, const Solution& solution, JsonWriter& json) {
  json.key("scenario").begin_array();
  for (const ScenarioEntry& entry : solution.scenario) {
    json.begin_object()
        .key("from")
        .string(network.variables.name(entry.from))
        .key("to")
        .string(network.variables.name(entry.to));
    json.key("relation").string(network.calculus->base(entry.relation).printed_name).end_object();
  }
  json.end_array();
  if (!network.calculus->has_endpoints()) return;
  json.key("solution").begin_object();
  for (Variable variable = 0; variable < solution.timeline.size(); ++variable) {
    const Extent extent = solution.timeline[variable];
    json.key(network.variables.name(variable));
    if (network.calculus->domain() == Domain::points) {
      json.integer(extent.start);
    } else {
      json.begin_array().integer(extent.start).integer(extent.end).end_array();
    }
  }
  json.end_object();
}

void check_expectation(const Arguments& arguments, const Network& network, Verdict verdict, Reply& reply) {
  const std::optional<std::string> expected = arguments.text("expect");
  if (!expected || *expected == name_of(verdict)) return;
  reply.notices.push_back(printable(network.name()) + ": expected " + *expected);
  reply.outcome = ExitCode::rejected;
}

void list_scenarios(const Arguments& arguments, Console& console) {
  for (const std::string option : {"proof", "heuristic", "graph", "split", "node-limit"}) {
    if (arguments.has(option)) throw Error("--" + option + " does not go with --count or --all");
  }
  if (arguments.text("engine") == "learning" || arguments.text("engine") == "sat")
    console.notice("scenarios are always counted by the engine refinement");
  const bool listed = arguments.has("all");
  if (arguments.has("solution") && !listed)
    throw Error("--solution does not go with --count; --all prints every solution");
  const bool as_json = arguments.has("json");
  const auto answer = [&](const NetworkTask& task) {
    std::uint64_t printed = 0;
    const std::function<void(const Solution&)> print = [&](const Solution& solution) {
      console.print(scenario_text(task.network, solution, ++printed, as_json));
    };
    const ScenarioCount result = count_scenarios(task.network.data(), task.stop, listed ? print : nullptr);
    Reply reply{printed == 0 ? verdict_line(task.network, result.verdict) : "\n"};
    reply.text += fmt::format("  {}{} scenario{}\n", result.stopped_by ? "At least " : "", result.count,
                              result.count == 1 ? "" : "s");
    if (as_json) reply.text = closing_json(task, result, listed);
    check_expectation(arguments, task.network, result.verdict, reply);
    reply.note_stop(task.network, result);
    return reply;
  };
  for_each_network(arguments.operands(), arguments, console, answer, {.one_at_a_time = listed});
}

}  // namespace qcn::cli
