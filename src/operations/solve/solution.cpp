#include "operations/solve/solution.hpp"

#include <algorithm>
#include <numeric>
#include <stdexcept>
#include <unordered_set>

#include "base/utility/sorted_set.hpp"
#include "model/network/time_kinds.hpp"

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
    const ConstraintData& constraint = network.constraint(index);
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

std::vector<Extent> with_instants(std::vector<Extent> extents,
                                  const std::function<bool(Vertex)>& is_instant) {
  std::vector<std::int32_t> places;
  for (Vertex vertex = 0; vertex < extents.size(); ++vertex) {
    if (is_instant(vertex)) extents[vertex].end = extents[vertex].start;
    places.insert(places.end(), {extents[vertex].start, extents[vertex].end});
  }
  places = sorted_set(std::move(places));
  for (Extent& extent : extents)
    extent = {static_cast<std::int32_t>(index_in(places, extent.start)),
              static_cast<std::int32_t>(index_in(places, extent.end))};
  return extents;
}

Solution solution_from_extents(const NetworkData& network, const Problem& problem,
                               const std::vector<Extent>& extents) {
  const PlainLabels labels(network);
  Solution solution;
  solution.timeline.assign(network.variables.size(),
                           {0, network.calculus->domain() == Domain::intervals ? 1 : 0});
  for (Variable variable = 0; network.variables.has_kinds() && variable < network.variables.size();
       ++variable) {
    if (network.variables.is_instant(variable)) solution.timeline[variable] = {0, 0};
  }
  for (Vertex vertex = 0; vertex < extents.size(); ++vertex)
    solution.timeline[problem.variable(vertex)] = extents[vertex];
  solution.scenario =
      first_mentions(network, problem, [&](const ConstraintData& constraint, std::uint32_t /*edge*/) {
        return labels.relate(constraint.from, solution.timeline[constraint.from], constraint.to,
                             solution.timeline[constraint.to]);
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
