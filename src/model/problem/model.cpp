#include "model/problem/model.hpp"

#include <stdexcept>

#include "base/graph/adjacency_bits.hpp"
#include "model/network/answer.hpp"

namespace qcn {

std::vector<BaseRelation> bases_in(const std::vector<Extent>& timeline, const LabelledGraph& pairs) {
  const auto& endpoints = pairs.calculus->derived<Endpoints>();
  std::vector<BaseRelation> bases;
  bases.reserve(pairs.graph.edges.size());
  for (const auto [from, to] : pairs.graph.edges)
    bases.push_back(endpoints.relate(timeline[from], timeline[to]));
  return bases;
}

void verify_closed_scenario(const LabelledGraph& scenario, const Stop& stop) {
  const CalculusData& calculus = *scenario.calculus;
  const std::size_t size = scenario.graph.vertex_count;
  std::vector<std::uint16_t> bases(size * size);
  for (std::size_t index = 0; index < scenario.graph.edges.size(); ++index) {
    const auto [from, to] = scenario.graph.edges[index];
    const Relation label = scenario.labels.get(index);
    if (label.size() != 1) throw std::logic_error("a scenario has a label that is no base relation");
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

void verify_timeline(const LabelledGraph& pairs, const std::vector<Extent>& timeline) {
  const std::vector<BaseRelation> bases = bases_in(timeline, pairs);
  for (std::size_t edge = 0; edge < bases.size(); ++edge) {
    if (!pairs.labels.holds(edge, bases[edge])) throw std::logic_error("a timeline breaks a label");
  }
}

}  // namespace qcn
