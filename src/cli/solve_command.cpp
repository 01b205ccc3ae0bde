#include "cli/command.hpp"
#include "cli/common_options.hpp"
#include "cli/each_network.hpp"
#include "cli/proof_output.hpp"
#include "cli/scenario_listing.hpp"
#include "engines/refinement/heuristic.hpp"
#include "qcn/solve.hpp"
#include "report/text_solution.hpp"
#include "support/random.hpp"

namespace qcn::cli {
namespace {

Engine chosen_engine(const Arguments& arguments) {
  const Engine named = engine_option_value(arguments);
  if (!arguments.has("heuristic") && !arguments.has("graph") && !arguments.has("split")) return named;
  if (named != Engine::automatic && named != Engine::refinement)
    throw Error("--heuristic, --graph and --split are for the engine refinement");
  return Engine::refinement;
}

SolveOptions solve_options(const Arguments& arguments) {
  SolveOptions options;
  options.engine = chosen_engine(arguments);
  options.encodings = encodings(arguments);
  options.want_certificate = arguments.has("proof");
  options.want_solution = arguments.has("solution");
  options.refinement.heuristic = arguments.text("heuristic").value_or(options.refinement.heuristic);
  options.refinement.graph = graph_kind(arguments, GraphKind::chordal);
  options.refinement.split = arguments.text("split").value_or("");
  options.node_limit = arguments.whole_number("node-limit");
  options.refinement.seed = seed(arguments);
  return options;
}

std::string as_json(const NetworkTask& task, const SolveResult& result) {
  JsonWriter json = begin_json_answer(task, result);
  json.key("engine").string(name_of(result.engine)).key("heuristic");
  if (result.engine == Engine::refinement) {
    json.string(result.heuristic);
  } else {
    json.null();
  }
  json.key("nodes").integer(static_cast<std::int64_t>(result.nodes));
  if (result.solution) write_solution(task.network.data(), *result.solution, json);
  return json.end_object().take_line();
}

std::string as_text(const Network& network, const SolveResult& result) {
  return verdict_line(network, result.verdict) +
         (result.solution ? solution_as_text(network.data(), *result.solution) : "");
}

void run_solve(const Arguments& arguments, Console& console) {
  if (arguments.has("count") || arguments.has("all")) return list_scenarios(arguments, console);
  const SolveOptions common = solve_options(arguments);
  ProofOutput proof(arguments, console);
  const auto answer = [&](const NetworkTask& task) {
    const Network& network = task.network;
    SolveOptions options = common;
    options.spare_threads = task.spare_threads;
    // The first network draws as a call of the library would, and each other one from a stream of its own.
    if (options.refinement.heuristic == "random" && task.index > 0)
      options.refinement.seed = Random(options.refinement.seed, task.index).next();
    SolveResult result = solve(network, options, task.control);
    Reply reply{arguments.has("json") ? as_json(task, result) : as_text(network, result)};
    if (arguments.text("graph") == "chordal" && !network.data().calculus->closure_decides()) {
      reply.notices.push_back(
          printable(network.name()) +
          ": a chordal graph is not known to suffice in this calculus, so the complete one was used");
    }
    check_expectation(arguments, network, result.verdict, reply);
    reply.note_stop(task.network, result);
    proof.attach(std::move(result.certificate), reply);
    return reply;
  };
  proof.finish(for_each_network(arguments.operands(), arguments, console, answer));
}

}  // namespace

Command solve_command() {
  const std::string details = R"(A file that you type has one statement on each line:
  breakfast before commute
  "phone call" {during, finishes} breakfast   # braces mean "or"
'qcn calculus show allen' lists the relations. 'qcn explain' says why a network is inconsistent.
)";
  return {"solve",
          "FILE...",
          "Say whether each network is consistent",
          "qcn solve examples/morning.qcn --solution",
          std::vector<Option>{
              {"solution", "", "also print a scenario and, for intervals and points, a timeline"},
              {"count", "", "count the scenarios: the ways to give every pair of variables a base relation"},
              {"all", "", "print every scenario, as it is found"},
              {"expect",
               "VERDICT",
               "exit with 1 if a network has another verdict",
               {"consistent", "inconsistent", "closed"}},
              proof_option(),
              engine_option(),
              {"heuristic", "NAME",
               "which part of a label the engine refinement tries first (default: min); --json shows the "
               "nodes that it took",
               heuristic_names()},
              graph_option("chordal"),
              {"split", "CLASS",
               "what Refinement splits labels into: horn, pointisable, convex, base, or a class "
               "of your calculus"},
              {"node-limit", "N", "give up on a network after this many nodes, or conflicts"},
              encoding_options().front(),
              seed_option()} +
              network_options(),
          run_solve,
          {},
          details};
}

}  // namespace qcn::cli
