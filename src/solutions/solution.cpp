#include "solutions/solution.hpp"

#include <algorithm>
#include <numeric>
#include <stdexcept>
#include <unordered_set>

#include "order/pointisable.hpp"

namespace qcn {
namespace {

template <class BaseOf>
std::vector<ScenarioEntry> first_mentions(const NetworkData& network, const MergedNetwork& merged,
                                          BaseOf base_of) {
  std::vector<ScenarioEntry> scenario;
  scenario.reserve(merged.pairs().graph.edges.size());
  std::vector<bool> listed_edges(merged.pairs().graph.edges.size());
  std::unordered_set<Variable> listed_self_links;
  for (ConstraintIndex index = 0; index < network.size(); ++index) {
    const ConstraintData& constraint = network.constraints[index];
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

std::vector<Extent> extents_from_bases(const LabelledGraph& pairs, const std::vector<BaseRelation>& bases,
                                       const Stop& stop) {
  const LabelledGraph scenario = with_bases(*pairs.calculus, pairs.graph, bases);
  std::optional<std::vector<Extent>> extents = order::solve_comparisons(scenario, stop);
  if (!extents) throw std::logic_error("an engine's scenario has no endpoints");
  return std::move(*extents);
}

Solution solution_from_extents(const NetworkData& network, const MergedNetwork& merged,
                               const std::vector<Extent>& extents) {
  const auto& endpoints = network.calculus->derived<Endpoints>();
  Solution solution;
  solution.timeline.assign(network.variables.size(),
                           {0, network.calculus->domain() == Domain::intervals ? 1 : 0});
  for (Vertex vertex = 0; vertex < extents.size(); ++vertex)
    solution.timeline[merged.variable(vertex)] = extents[vertex];
  solution.scenario =
      first_mentions(network, merged, [&](const ConstraintData& constraint, std::uint32_t /*edge*/) {
        return endpoints.relate(solution.timeline[constraint.from], solution.timeline[constraint.to]);
      });
  return solution;
}

Solution solution_from_bases(const NetworkData& network, const MergedNetwork& merged,
                             const std::vector<BaseRelation>& bases) {
  Solution solution;
  solution.scenario =
      first_mentions(network, merged, [&](const ConstraintData& constraint, std::uint32_t edge) {
        return constraint.from < constraint.to ? bases[edge] : network.calculus->base(bases[edge]).converse;
      });
  return solution;
}

}  // namespace qcn
