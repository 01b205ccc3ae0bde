#include "reasoner/solution.hpp"

#include <algorithm>
#include <numeric>
#include <stdexcept>
#include <unordered_set>

#include "graph/point_order.hpp"
#include "reasoner/verify.hpp"

namespace qcn {
namespace {

template <class BaseOf>
std::vector<ScenarioEntry> first_mentions(const Network& network, const MergedNetwork& merged,
                                          BaseOf base_of) {
  std::vector<ScenarioEntry> scenario;
  scenario.reserve(merged.pairs().graph.edges.size());
  std::vector<bool> listed_edges(merged.pairs().graph.edges.size());
  std::unordered_set<Variable> listed_self_links;
  for (ConstraintIndex index = 0; index < network.size(); ++index) {
    const Constraint& constraint = network.constraints[index];
    const std::uint32_t edge = merged.edge_of(index);
    if (edge == MergedNetwork::self_link) {
      if (listed_self_links.insert(constraint.from).second)
        scenario.push_back({constraint.from, constraint.to, network.calculus->identity()});
    } else if (!listed_edges[edge]) {
      listed_edges[edge] = true;
      scenario.push_back({constraint.from, constraint.to, base_of(constraint, edge)});
    }
  }
  return scenario;
}

}  // namespace

std::vector<Extent> extents_of(const LabelledGraph& scenario, const Stop& stop) {
  const auto& endpoints = scenario.calculus->derived<Endpoints>();
  const unsigned each = endpoints.per_variable();
  std::vector<Precedence> precedences;
  for (Vertex vertex = 0; each == 2 && vertex < scenario.graph.vertex_count; ++vertex)
    precedences.push_back({2 * vertex, 2 * vertex + 1, true});
  for (std::size_t index = 0; index < scenario.graph.edges.size(); ++index) {
    const auto label = scenario.labels.get<NarrowRelation>(index);
    for (unsigned pair = 0; label.size() == 1 && pair < each * each; ++pair) {
      const Vertex first = scenario.graph.edges[index].from * each + pair / each;
      const Vertex second = scenario.graph.edges[index].to * each + pair % each;
      const Order order = endpoints.order(label, pair / each, pair % each);
      if (order != Order::greater) precedences.push_back({first, second, order == Order::less});
      if (order != Order::less) precedences.push_back({second, first, order == Order::greater});
    }
  }
  const auto ranks = rank_points(scenario.graph.vertex_count * each, precedences, stop);
  if (!ranks) throw std::logic_error("a closed scenario has no endpoints");
  std::vector<Extent> extents;
  for (std::size_t point = 0; point < ranks->size(); point += each)
    extents.push_back({(*ranks)[point], (*ranks)[point + each - 1]});
  return extents;
}

Solution solution_from_extents(const Network& network, const MergedNetwork& merged,
                               const std::vector<Extent>& extents) {
  verify_timeline(network, merged, extents);
  const auto& endpoints = network.calculus->derived<Endpoints>();
  Solution solution;
  solution.timeline.assign(network.variables.size(),
                           {0, network.calculus->domain() == Domain::intervals ? 1 : 0});
  for (Vertex vertex = 0; vertex < extents.size(); ++vertex)
    solution.timeline[merged.variable(vertex)] = extents[vertex];
  solution.scenario =
      first_mentions(network, merged, [&](const Constraint& constraint, std::uint32_t /*edge*/) {
        return endpoints.relate(solution.timeline[constraint.from], solution.timeline[constraint.to]);
      });
  return solution;
}

Solution solution_from_bases(const Network& network, const MergedNetwork& merged,
                             const std::vector<BaseRelation>& bases) {
  Solution solution;
  solution.scenario = first_mentions(network, merged, [&](const Constraint& constraint, std::uint32_t edge) {
    return constraint.from < constraint.to ? bases[edge] : network.calculus->base(bases[edge]).converse;
  });
  verify_scenario(network, solution.scenario);
  return solution;
}

std::vector<BaseRelation> bases_on(const Graph& graph, const LabelledGraph& scenario) {
  const auto edge_at = [&](std::size_t index) { return scenario.graph.edges[index]; };
  std::vector<std::size_t> sorted(scenario.graph.edges.size());
  std::iota(sorted.begin(), sorted.end(), 0);
  std::ranges::sort(sorted, {}, edge_at);
  std::vector<BaseRelation> bases;
  bases.reserve(graph.edges.size());
  for (const Edge& edge : graph.edges)
    bases.push_back(scenario.labels.get(*std::ranges::lower_bound(sorted, edge, {}, edge_at)).first());
  return bases;
}

}  // namespace qcn
