#include "reasoner/verify.hpp"

#include <algorithm>
#include <stdexcept>

#include "graph/adjacency_bits.hpp"

namespace qcn {
namespace {

void require(bool holds, const char* otherwise) {
  if (!holds) throw std::logic_error(otherwise);
}

}  // namespace

void verify_timeline(const NetworkData& network, const MergedNetwork& merged,
                     const std::vector<Extent>& extents) {
  const auto& endpoints = network.calculus->derived<Endpoints>();
  const Order proper = network.calculus->domain() == Domain::intervals ? Order::less : Order::equal;
  for (const Extent& extent : extents)
    require(compare(extent.start, extent.end) == proper, "a solution has an improper interval");
  for (ConstraintIndex index = 0; index < network.size(); ++index) {
    const ConstraintData& constraint = network.constraints[index];
    const BaseRelation actual =
        endpoints.relate(extents[merged.vertex(constraint.from)], extents[merged.vertex(constraint.to)]);
    require(network.relations.holds(index, actual), "a solution breaks a constraint");
  }
}

void verify_closed_scenario(const LabelledGraph& scenario, const Stop& stop) {
  const CalculusData& calculus = *scenario.calculus;
  const std::size_t size = scenario.graph.vertex_count;
  std::vector<std::uint16_t> bases(size * size);
  for (std::size_t index = 0; index < scenario.graph.edges.size(); ++index) {
    const auto [from, to] = scenario.graph.edges[index];
    const Relation label = scenario.labels.get(index);
    require(label.size() == 1, "a scenario has a label that is no base relation");
    bases[from * size + to] = static_cast<std::uint16_t>(label.first());
    bases[to * size + from] = static_cast<std::uint16_t>(calculus.base(label.first()).converse);
  }
  const AdjacencyBits adjacency(scenario.graph);
  for (const Edge& edge : scenario.graph.edges) {
    stop.check_sometimes(edge.from);
    adjacency.for_each_common_neighbour(edge, [&](Vertex third) {
      if (!calculus.composition_holds(bases[edge.from * size + third], bases[third * size + edge.to],
                                      bases[edge.from * size + edge.to])) {
        if (calculus.broken_law().empty()) throw std::logic_error("a scenario breaks the composition table");
        throw_disagreement(calculus, "a scenario breaks the composition table");
      }
    });
  }
}

void verify_scenario(const NetworkData& network, const std::vector<ScenarioEntry>& scenario) {
  const auto normal = [&](ScenarioEntry entry) {
    if (entry.from <= entry.to) return entry;
    return ScenarioEntry{entry.to, entry.from, network.calculus->base(entry.relation).converse};
  };
  const auto pair_of = [](const ScenarioEntry& entry) { return Edge{entry.from, entry.to}; };
  std::vector<ScenarioEntry> sorted(scenario.size());
  std::ranges::transform(scenario, sorted.begin(), normal);
  std::ranges::sort(sorted, {}, pair_of);
  for (ConstraintIndex index = 0; index < network.size(); ++index) {
    const ConstraintData& constraint = network.constraints[index];
    const Edge pair = pair_of(normal({constraint.from, constraint.to, 0}));
    const auto entry = std::ranges::lower_bound(sorted, pair, {}, pair_of);
    require(entry != sorted.end() && pair_of(*entry) == pair, "a scenario lacks a constrained pair");
    const BaseRelation actual =
        constraint.from <= constraint.to ? entry->relation : network.calculus->base(entry->relation).converse;
    require(network.relations.holds(index, actual), "a scenario breaks a constraint");
  }
}

}  // namespace qcn
