#include <fmt/format.h>

#include "base/text/text.hpp"
#include "base/utility/random.hpp"
#include "library/results/text_solution.hpp"
#include "programs/cli/command.hpp"
#include "programs/cli/common_options.hpp"
#include "programs/cli/each_network.hpp"
#include "programs/cli/proof_output.hpp"
#include "programs/cli/scenario_listing.hpp"
#include "qcn/json.hpp"

namespace qcn::cli {
namespace {

std::vector<Option> all_engines_options() {
  std::vector<Option> options;
  for (const EngineInfo& engine : engines()) options = options + options_of(engine);
  return options;
}

void take_engine_options(const Arguments& arguments, SolveOptions& options) {
  for (const EngineInfo& info : engines()) {
    for (const EngineOption& option : info.options) {
      const std::optional<std::string> value = arguments.text(option.name);
      if (!value) continue;
      options.engine_options[option.name] = *value;
      if (!option.implies_engine) continue;
      if (options.engine != Engine::automatic && options.engine != info.engine)
        throw Error(fmt::format("{} is for the engine {}", dashed(option.name), name_of(info.engine)));
      options.engine = info.engine;
    }
  }
}

SolveOptions solve_options(const Arguments& arguments) {
  SolveOptions options{.engine = engine_option_value(arguments),
                       .refinement = {.seed = seed(arguments)},
                       .node_limit = arguments.whole_number("node-limit"),
                       .want_solution = arguments.has("solution"),
                       .want_certificate = arguments.has("proof"),
                       .want_statistics = arguments.has("stats"),
                       .want_shortest = arguments.has("shortest")};
  take_engine_options(arguments, options);
  return options;
}

std::string statistics_line(const Statistics& statistics) {
  std::vector<std::string> parts;
  for (const auto& [name, value] : statistics.options) parts.push_back(name + " " + printable(value));
  for (const auto& [name, count] : statistics.counts) parts.push_back(fmt::format("{} {}", name, count));
  return fmt::format("  {}: {}\n", statistics.name, joined(parts, ", "));
}

std::string as_text(const Network& network, const SolveResult& result) {
  std::string text = verdict_line(network.name(), result.verdict);
  for (const Statistics& statistics : result.statistics) text += statistics_line(statistics);
  return result.solution ? text + solution_as_text(network, result) : text;
}

void run_solve(const Arguments& arguments, Console& console, Channel* channel) {
  if (arguments.has("shortest") && (arguments.has("count") || arguments.has("all")))
    throw Error("--shortest goes with neither --count nor --all");
  if (arguments.has("count") || arguments.has("all")) return list_scenarios(arguments, console);
  const SolveOptions common = solve_options(arguments);
  ProofOutput proof(arguments, console);
  const auto answer = [&](const NetworkTask& task) {
    const Network& network = task.network;
    SolveOptions options = common;
    options.channel = channel;
    // When other processes help, they have the other cores, so threads are used only if --jobs asks for them.
    if (channel == nullptr) options.spare_threads = task.spare_threads;
    if (channel != nullptr && arguments.has("jobs")) options.threads = job_count(arguments);
    // The first network draws its random heuristic as a call of the library would. Each later network gets a
    // seed of its own.
    if (arguments.text("heuristic") == "random" && task.index > 0)
      options.refinement.seed = Random(options.refinement.seed, task.index).next();
    SolveResult result = solve(network, options, task.control);
    Reply reply{arguments.has("json") ? to_json(network, result) + "\n" : as_text(network, result)};
    if (arguments.text("graph") == "chordal" && !network.calculus().closure_decides()) {
      reply.notices.push_back(
          printable(network.name()) +
          ": a chordal graph is not known to suffice in this calculus, so the complete one was used");
    }
    check_expectation(arguments, network, result.verdict, reply);
    reply.note_answer(task.name(), result);
    proof.attach(std::move(result.certificate), reply);
    return reply;
  };
  proof.finish(for_each_network(arguments.operands(), arguments, console, answer,
                                {.one_at_a_time = channel != nullptr}));
}

}  // namespace

Command solve_command(Channel* channel) {
  const std::string details = R"(A file that you type has one statement on each line:
  breakfast before commute
  "phone call" {during, finishes} breakfast   # braces mean "or"
  commute during @2024-05-03                  # @ starts a date
  commute lasts 30 to 45 minutes
'qcn calculus show allen' lists the relations. 'qcn explain' says why a network is inconsistent.
)";
  return {"solve",
          "FILE...",
          "Say whether each network is consistent",
          "qcn solve examples/morning.qcn --solution",
          std::vector<Option>{
              {"solution", "", "also print a scenario and, for intervals and points, a timeline"},
              {"shortest", "", "print a timeline with the least time from its first start to its last end"},
              {"count", "", "count the scenarios: the ways to give every pair of variables a base relation"},
              {"all", "", "print every scenario, as it is found"},
              {"expect",
               "VERDICT",
               "exit with 1 if a network has another verdict",
               {"consistent", "inconsistent", "closed"}},
              proof_option(),
              engine_option(),
              {"stats", "", "also print the options and statistics of each engine that ran"},
              {"node-limit", "N", "give up on a network after this many nodes, conflicts or moves"}} +
              all_engines_options() + network_options(),
          [channel](const Arguments& arguments, Console& console) { run_solve(arguments, console, channel); },
          {},
          details};
}

}  // namespace qcn::cli
