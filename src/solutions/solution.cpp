#include "solutions/solution.hpp"

#include <algorithm>
#include <numeric>
#include <stdexcept>
#include <unordered_set>

namespace qcn {
namespace {

template <class BaseOf>
std::vector<ScenarioEntry> first_mentions(const NetworkData& network, const Problem& problem,
                                          BaseOf base_of) {
  std::vector<ScenarioEntry> scenario;
  scenario.reserve(problem.pairs().graph.edges.size());
  std::vector<bool> listed_edges(problem.pairs().graph.edges.size());
  std::unordered_set<Variable> listed_self_links;
  for (ConstraintIndex index = 0; index < network.size(); ++index) {
    const ConstraintData& constraint = network.constraints[index];
    const std::uint32_t edge = problem.edge_of(index);
    if (edge == Problem::self_link) {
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

Solution solution_from_extents(const NetworkData& network, const Problem& problem,
                               const std::vector<Extent>& extents) {
  const auto& endpoints = network.calculus->derived<Endpoints>();
  Solution solution;
  solution.timeline.assign(network.variables.size(),
                           {0, network.calculus->domain() == Domain::intervals ? 1 : 0});
  for (Vertex vertex = 0; vertex < extents.size(); ++vertex)
    solution.timeline[problem.variable(vertex)] = extents[vertex];
  solution.scenario =
      first_mentions(network, problem, [&](const ConstraintData& constraint, std::uint32_t /*edge*/) {
        return endpoints.relate(solution.timeline[constraint.from], solution.timeline[constraint.to]);
      });
  return solution;
}

Solution solution_from_bases(const NetworkData& network, const Problem& problem,
                             const std::vector<BaseRelation>& bases) {
  Solution solution;
  solution.scenario =
      first_mentions(network, problem, [&](const ConstraintData& constraint, std::uint32_t edge) {
        return constraint.from < constraint.to ? bases[edge] : network.calculus->base(bases[edge]).converse;
      });
  return solution;
}

}  // namespace qcn
