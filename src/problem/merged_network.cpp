#include "problem/merged_network.hpp"

#include <algorithm>

#include "graph/buckets.hpp"
#include "support/sorted_set.hpp"

namespace qcn {

MergedNetwork::MergedNetwork(const NetworkData& network, const Stop& stop) {
  pairs_.calculus = network.calculus.get();
  number_vertices(network);
  find_edges(network, stop);
  if (network.calculus->is_narrow()) {
    intersect_labels<NarrowRelation>(network, stop);
  } else {
    intersect_labels<Relation>(network, stop);
  }
}

Vertex MergedNetwork::vertex(Variable variable) const {
  return vertices_.empty() ? index_in(variables_, variable) : vertices_[variable];
}

void MergedNetwork::number_vertices(const NetworkData& network) {
  // A header may claim any number of variables, so only the constraints decide what is allocated.
  if (network.variables.size() > 4 * network.constraints.size()) {
    for (const ConstraintData& each : network.constraints)
      variables_.insert(variables_.end(), {each.from, each.to});
    variables_ = sorted_set(std::move(variables_));
  } else {
    vertices_.resize(network.variables.size());
    for (const ConstraintData& each : network.constraints) vertices_[each.from] = vertices_[each.to] = 1;
    for (Variable variable = 0; variable < vertices_.size(); ++variable) {
      if (vertices_[variable] == 0) continue;
      vertices_[variable] = static_cast<Vertex>(variables_.size());
      variables_.push_back(variable);
    }
  }
  pairs_.graph.vertex_count = static_cast<Vertex>(variables_.size());
}

void MergedNetwork::find_edges(const NetworkData& network, const Stop& stop) {
  const auto edge_at = [&](ConstraintIndex index) {
    const auto [low, high] = std::minmax(network.constraints[index].from, network.constraints[index].to);
    return Edge{vertex(low), vertex(high)};
  };
  // Sorted by their higher vertex, the constraints on one pair are found with no hashing.
  const Buckets<ConstraintIndex> sorted(pairs_.graph.vertex_count, [&](auto add) {
    for (ConstraintIndex index = 0; index < network.size(); ++index) add(edge_at(index).to, index);
  });

  std::vector<Edge>& edges = pairs_.graph.edges;
  edges.reserve(network.size());
  edge_of_.assign(network.size(), self_link);
  std::vector<std::uint32_t> latest_edge_from(pairs_.graph.vertex_count, self_link);
  for (const ConstraintIndex index : sorted.items()) {
    stop.check_sometimes(index);
    const Edge edge = edge_at(index);
    if (edge.from == edge.to) continue;
    std::uint32_t& latest = latest_edge_from[edge.from];
    if (latest == self_link || edges[latest].to != edge.to) {
      latest = static_cast<std::uint32_t>(edges.size());
      edges.push_back(edge);
    }
    edge_of_[index] = latest;
  }
}

template <class Label>
void MergedNetwork::intersect_labels(const NetworkData& network, const Stop& stop) {
  const CalculusData& calculus = *network.calculus;
  pairs_.labels = RelationList(calculus.size(), pairs_.graph.edges.size());
  for (std::size_t edge = 0; edge < pairs_.graph.edges.size(); ++edge)
    pairs_.labels.set(edge, calculus.universal());
  for (ConstraintIndex index = 0; index < network.size(); ++index) {
    stop.check_sometimes(index);
    auto label = network.relations.get<Label>(index);
    if (const std::uint32_t edge = edge_of_[index]; edge == self_link) {
      label &= Label::only(calculus.identity());
    } else {
      if (network.constraints[index].from > network.constraints[index].to) label = calculus.converse(label);
      label &= pairs_.labels.get<Label>(edge);
      pairs_.labels.set(edge, Relation(label));
    }
    if (label.empty() && !contradiction_) contradiction_ = index;
  }
}

}  // namespace qcn
