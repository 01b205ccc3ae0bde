#include "solutions/close_network.hpp"

#include <algorithm>
#include <map>
#include <numeric>

#include "closure/close.hpp"
#include "network/answering.hpp"
#include "problem/problem.hpp"
#include "solutions/scenarios.hpp"
#include "support/error.hpp"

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

NetworkData with_no_constraints(const NetworkData& network) {
  return {network.name, network.calculus, network.variables};
}

// `labels` has one for each edge of the complete graph.
Network on_every_pair(const NetworkData& network, const RelationList& labels) {
  NetworkData result = with_no_constraints(network);
  for (Variable from = 0; from < network.variables.size(); ++from) {
    for (Variable to = from + 1; to < network.variables.size(); ++to) {
      const Relation label = labels.get(MinimalNetwork::index_of({from, to}));
      if (label != network.calculus->universal()) result.add({from, to}, label);
    }
  }
  return published(std::move(result));
}

Network refuted(const NetworkData& network, ConstraintIndex witness) {
  NetworkData result = with_no_constraints(network);
  result.add({network.constraints[witness].from, network.constraints[witness].to}, Relation());
  return published(std::move(result));
}

}  // namespace

CloseResult algebraic_closure(const NetworkData& network, GraphKind graph, const Stop& stop) {
  Answer answer;
  NetworkData closed = with_no_constraints(network);
  ConstraintIndex witness = 0;
  answering(answer, [&] {
    const Problem problem(network, stop);
    witness = problem.contradiction().value_or(0);
    const auto labels = problem.contradiction() ? std::nullopt : close_graph(problem.pairs(), graph, stop);
    answer.verdict = labels ? Verdict::closed : Verdict::inconsistent;
    if (labels) add_labels(*labels, problem, closed);
  });
  if (answer.stopped_by) return {answer, published(network)};
  return {answer,
          answer.verdict == Verdict::closed ? published(std::move(closed)) : refuted(network, witness)};
}

NetworkData tightened_pairs(const NetworkData& input, const NetworkData& closed) {
  if (input.calculus != closed.calculus || input.variables.size() != closed.variables.size())
    throw Error("this is not the closure of that network");
  const CalculusData& calculus = *input.calculus;
  const auto upwards_label = [&](const NetworkData& network, ConstraintIndex index) {
    const ConstraintData& each = network.constraints[index];
    const Relation label = network.relations.get(index);
    return std::pair(upwards({each.from, each.to}), each.from <= each.to ? label : calculus.converse(label));
  };
  std::map<Edge, Relation> given;
  for (ConstraintIndex index = 0; index < input.size(); ++index) {
    const auto [edge, label] = upwards_label(input, index);
    given.try_emplace(edge, label).first->second &= label;
  }
  // Just the variables that it mentions, unless they are numbers.
  NetworkData result(closed.name, closed.calculus, Variables::numbered(closed.variables.numbered_count()));
  for (ConstraintIndex index = 0; index < closed.size(); ++index) {
    const auto [edge, label] = upwards_label(closed, index);
    if (const auto before = given.find(edge);
        before != given.end() && before->second == label && !label.empty())
      continue;
    result.add({result.variables.intern(closed.variables.name(edge.from)),
                result.variables.intern(closed.variables.name(edge.to))},
               label);
  }
  return result;
}

CloseResult minimal_network(const NetworkData& network, const Stop& stop) {
  const MinimalNetwork minimal = find_minimal_network(network, stop);
  if (minimal.verdict == Verdict::inconsistent) return {minimal, refuted(network, 0)};
  if (!minimal.labels.has_scenario) return {minimal, published(network)};
  return {minimal, on_every_pair(network, minimal.labels.possible),
          on_every_pair(network, minimal.labels.witnessed)};
}

}  // namespace qcn
