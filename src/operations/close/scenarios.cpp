#include "operations/close/scenarios.hpp"

#include "base/graph/triangulation.hpp"
#include "model/network/answering.hpp"
#include "model/network/time_kinds.hpp"
#include "model/problem/model.hpp"
#include "operations/solve/solution.hpp"
#include "operations/solve/solve.hpp"
#include "operations/solve/verify.hpp"
#include "solving/order/pointisable.hpp"
#include "solving/search/decide.hpp"
#include "solving/search/registry.hpp"

namespace qcn {
namespace {

constexpr const char* no_extension = "a scenario of the constraints does not extend to all the pairs";

// The merged labels, with each variable as the vertex of its own number.
LabelledGraph on_all_variables(const NetworkData& network, const Stop& stop) {
  const Problem problem(with_instants_related(network), stop);
  LabelledGraph graph = problem.pairs();
  graph.graph.vertex_count = network.variables.size();
  for (Edge& edge : graph.graph.edges) edge = {problem.variable(edge.from), problem.variable(edge.to)};
  return graph;
}

// Only in a built-in calculus is a solution of some pairs known to extend to all.
HardSearch search_by_all_engines(const CalculusData& calculus, const Stop& stop) {
  if (!calculus.is_builtin()) return nullptr;
  return [&stop](LabelledGraph network) -> std::optional<std::vector<BaseRelation>> {
    const Problem problem(std::move(network));
    const SolveOptions options;
    Effort uncounted;
    Decision decision = decide(problem, {.options = &options, .wants_model = true}, stop, uncounted);
    if (!decision.is_satisfiable) return std::nullopt;
    return decision.model.timeline.empty() ? std::move(decision.model.bases)
                                           : bases_in(decision.model.timeline, problem.pairs());
  };
}

Solution verified_solution(const NetworkData& network, const Graph& complete, const ScenarioView& view,
                           const Stop& stop) {
  const CalculusData& calculus = *network.calculus;

  Solution solution;
  std::vector<BaseRelation> bases;
  for (const Edge& edge : complete.edges)
    solution.scenario.push_back(
        {edge.from, edge.to,
         PlainLabels(network)
             .from_plain(edge.from, Relation::only(bases.emplace_back(view(edge))), edge.to)
             .first()});
  const LabelledGraph scenario = with_bases(calculus, complete, bases);
  if (!calculus.has_endpoints()) {
    verify_closed_scenario(scenario, stop);
  } else {
    solution.timeline = with_instants(order::timeline_of(scenario, stop),
                                      [&](Vertex vertex) { return network.variables.is_instant(vertex); });
  }
  std::vector<ScenarioEntry> with_self_links = solution.scenario;
  for (Variable variable = 0; variable < complete.vertex_count; ++variable)
    with_self_links.push_back({variable, variable, calculus.identity()});
  verify_scenario(network, with_self_links);
  return solution;
}

}  // namespace

NetworkData with_instants_related(const NetworkData& network) {
  NetworkData all = network.select(network.all(), NetworkData::Names::dropped);
  for (Variable instant = 0; network.variables.has_kinds() && instant < network.variables.size(); ++instant) {
    for (Variable other = 0; network.variables.is_instant(instant) && other < network.variables.size();
         ++other)
      all.add({instant, other}, network.calculus->universal());
  }
  return all;
}

ScenarioCount count_scenarios(const NetworkData& network, const CountOptions& options, const Stop& stop) {
  refuse_gaps(network, "counting scenarios");
  require_pairs_listable(network);
  // A solve comes first, since Refinement would be slow to find that there is nothing to count.
  const Engine engine = takes(options.engine, ProblemForm(network)) ? options.engine : Engine::automatic;
  const SolveResult solved = solve(network, {.engine = engine}, stop);
  if (solved.stopped_by || solved.verdict == Verdict::inconsistent)
    return {solved, 0, solved.engine, solved.heuristic, solved.nodes};

  ScenarioCount result{solved, 0, Engine::refinement, std::string(counting_heuristic)};
  NodeCounts counts;
  Graph complete;  // made once the search has shown that it fits
  answering(result, [&] {
    for_each_closed_scenario(on_all_variables(network, stop), stop, counts, [&](const ScenarioView& view) {
      stop.check_sometimes(options.on_scenario ? 0 : result.count);
      if (options.on_scenario && result.count == 0) complete = complete_graph(network.variables.size());
      if (options.on_scenario) options.on_scenario(verified_solution(network, complete, view, stop));
      ++result.count;
    });
    if (result.count == 0) throw_disagreement(*network.calculus, no_extension);
  });
  result.seconds += solved.seconds;
  result.nodes = counts.nodes;
  return result;
}

MinimalNetwork find_minimal_network(const NetworkData& network, const Stop& stop) {
  require_pairs_listable(network);
  MinimalNetwork result;
  answering(result, [&] {
    result.verdict = unless_stopped(solve(network, {}, stop)).verdict;
    if (result.verdict != Verdict::inconsistent) {
      find_minimal_labels(on_all_variables(network, stop), search_by_all_engines(*network.calculus, stop),
                          stop, result.labels);
      if (!result.labels.has_scenario) throw_disagreement(*network.calculus, no_extension);
    }
  });
  return result;
}

}  // namespace qcn
