#include "solutions/close_network.hpp"

#include <algorithm>
#include <numeric>

#include "closure/close.hpp"
#include "network/answering.hpp"
#include "problem/problem.hpp"
#include "solutions/scenarios.hpp"

namespace qcn {
namespace {

void add_labels(const LabelledGraph& closed, const Problem& problem, NetworkData& network) {
  std::vector<std::size_t> sorted(closed.graph.edges.size());
  std::iota(sorted.begin(), sorted.end(), 0);
  std::ranges::sort(sorted, {}, [&](std::size_t index) { return closed.graph.edges[index]; });
  for (const std::size_t index : sorted) {
    const auto [from, to] = closed.graph.edges[index];
    const Relation label = closed.labels.get(index);
    if (label != network.calculus->universal())
      network.add({problem.variable(from), problem.variable(to)}, label);
  }
}

}  // namespace

CloseResult close_network(const NetworkData& network, GraphKind graph, const Stop& stop) {
  CloseResult result{{}, NetworkData(network.name, network.calculus, network.variables)};
  answering(result, [&] {
    const Problem problem(network, stop);
    if (const auto closed =
            problem.contradiction() ? std::nullopt : close_graph(problem.pairs(), graph, stop)) {
      result.verdict = Verdict::closed;
      add_labels(*closed, problem, result.network);
    } else {
      result.verdict = Verdict::inconsistent;
      const ConstraintData& witness = network.constraints[problem.contradiction().value_or(0)];
      result.network.add({witness.from, witness.to}, Relation());
    }
  });
  if (result.stopped_by) result.network = network;
  return result;
}

CloseResult minimise_network(const NetworkData& network, const Stop& stop) {
  const MinimalNetwork minimal = minimal_network(network, stop);
  CloseResult result{minimal, NetworkData(network.name, network.calculus, network.variables)};
  if (minimal.verdict == Verdict::inconsistent) {
    result.network.add({network.constraints.front().from, network.constraints.front().to}, Relation());
  } else if (!minimal.labels.has_scenario) {
    result.network = network;
  }
  for (Variable from = 0; minimal.labels.has_scenario && from < network.variables.size(); ++from) {
    for (Variable to = from + 1; to < network.variables.size(); ++to) {
      const Relation label = minimal.labels.possible.get(MinimalNetwork::index_of({from, to}));
      if (label != network.calculus->universal()) result.network.add({from, to}, label);
    }
  }
  return result;
}

}  // namespace qcn
