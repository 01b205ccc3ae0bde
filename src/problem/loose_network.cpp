#include "problem/loose_network.hpp"

#include <algorithm>

#include "support/sorted_set.hpp"

namespace qcn {

LooseNetwork::LooseNetwork(const NetworkData& network, const Members& members, const Stop& stop)
    : labels(network.calculus->size()) {
  const CalculusData& calculus = *network.calculus;
  const MergedNetwork merged(network, stop);
  universal = {&calculus, merged.pairs().graph, RelationList(calculus.size())};
  // A false self-link becomes the empty label on an edge of its own.
  const auto spare_edge = static_cast<std::uint32_t>(universal.graph.edges.size());
  for (ConstraintIndex index = 0; index < network.size(); ++index) {
    const ConstraintData& constraint = network.constraints[index];
    const Relation relation = network.relations.get(index);
    if (constraint.from != constraint.to) {
      restrictions.push_back({merged.edge_of(index), members.member_of(index)});
      labels.push_back(constraint.from < constraint.to ? relation : calculus.converse(relation));
    } else if (!relation.contains(calculus.identity())) {
      restrictions.push_back({spare_edge, members.member_of(index)});
      labels.push_back({});
    }
  }
  if (std::ranges::count(restrictions, spare_edge, &Restriction::edge) > 0) {
    universal.graph.edges.push_back({universal.graph.vertex_count, universal.graph.vertex_count + 1});
    universal.graph.vertex_count += 2;
  }
  tight = universal = unlabelled(calculus, universal.graph);
  for (std::size_t index = 0; index < restrictions.size(); ++index) {
    const Relation narrower = tight.labels.get(restrictions[index].edge) & labels.get(index);
    if (!narrower.empty()) tight.labels.set(restrictions[index].edge, narrower);
  }
}

std::vector<std::uint32_t> LooseNetwork::broken_members(const std::vector<BaseRelation>& bases) const {
  std::vector<std::uint32_t> broken;
  for (std::size_t index = 0; index < restrictions.size(); ++index) {
    if (!labels.holds(index, bases[restrictions[index].edge])) broken.push_back(restrictions[index].member);
  }
  return sorted_set(std::move(broken));
}

}  // namespace qcn
