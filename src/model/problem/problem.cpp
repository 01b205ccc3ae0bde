#include "model/problem/problem.hpp"

#include <algorithm>

#include "base/graph/buckets.hpp"
#include "base/utility/sorted_set.hpp"
#include "model/network/time_kinds.hpp"

namespace qcn {

Problem::Problem(const NetworkData& network, const Stop& stop) : form_(network) {
  compile(network, nullptr, stop);
}

Problem::Problem(const NetworkData& network, const Membership& membership, const Stop& stop)
    : form_(network), member_count_(membership.size()) {
  compile(network, &membership, stop);
}

Problem Problem::restricted_to(std::span<const std::uint32_t> edges,
                               const std::vector<Member>& members) const {
  Problem smaller(subgraph(pairs_, edges));
  smaller.form_ = form_;
  smaller.member_count_ = static_cast<Member>(members.size());
  std::vector<std::uint32_t> kept;
  for (std::uint32_t index = 0; !members.empty() && index < guards_.size(); ++index) {
    const auto [edge, member] = guards_[index];
    const auto place = std::ranges::lower_bound(edges, edge);
    if (place == edges.end() || *place != edge || !std::ranges::binary_search(members, member)) continue;
    smaller.guards_.push_back({static_cast<std::uint32_t>(place - edges.begin()), index_in(members, member)});
    kept.push_back(index);
  }
  smaller.guarded_labels_ = guarded_labels_.gather(kept);
  return smaller;
}

VariableKind Problem::kind(Vertex /*vertex*/) const {
  if (!calculus().has_endpoints()) return VariableKind::other;
  return calculus().domain() == Domain::intervals ? VariableKind::interval : VariableKind::instant;
}

std::vector<ConstraintIndex> Problem::constraints_in(const Core& core) const {
  std::vector<bool> listed(edge_count());
  for (const std::uint32_t edge : core.edges) listed[edge] = true;
  std::vector<ConstraintIndex> constraints;
  for (ConstraintIndex index = 0; index < edge_of_.size(); ++index) {
    if (edge_of_[index] != self_link && listed[edge_of_[index]]) constraints.push_back(index);
  }
  return constraints;
}

void Problem::compile(const NetworkData& network, const Membership* membership, const Stop& stop) {
  // No engine may ignore an amount, so whatever has not learned to read them ends here.
  refuse_gaps(network, "this operation");
  pairs_.calculus = network.calculus.get();
  guarded_labels_ = RelationList(network.calculus->size());
  number_vertices(network);
  const std::vector<std::pair<Variable, Variable>> chain = calendar_chain(network.variables);
  find_edges(network, chain, stop);
  pairs_.labels = RelationList(calculus().size(), edge_count());
  for (std::size_t edge = 0; edge < edge_count(); ++edge) pairs_.labels.set(edge, calculus().universal());
  for (std::size_t link = 0; link < chain.size(); ++link) {
    const auto [from, to] = std::minmax(chain[link].first, chain[link].second);
    pairs_.labels.set(edge_of_[network.size() + link],
                      Relation::only(PlainLabels(network).in_calendar(from, to)));
  }
  edge_of_.resize(network.size());
  if (network.calculus->has_narrow_labels()) {
    take_labels<NarrowRelation>(network, membership, stop);
  } else {
    take_labels<Relation>(network, membership, stop);
  }
}

Vertex Problem::vertex(Variable variable) const {
  return vertices_.empty() ? index_in(variables_, variable) : vertices_[variable];
}

void Problem::number_vertices(const NetworkData& network) {
  // A header may claim any number of variables, so only the constraints decide what is allocated.
  if (network.variables.size() > 4 * network.size()) {
    variables_ = network.variables.dates();
    for (const ConstraintData& each : network.constraints())
      variables_.insert(variables_.end(), {each.from, each.to});
    variables_ = sorted_set(std::move(variables_));
  } else {
    vertices_.resize(network.variables.size());
    for (const Variable date : network.variables.dates()) vertices_[date] = 1;
    for (const ConstraintData& each : network.constraints()) vertices_[each.from] = vertices_[each.to] = 1;
    for (Variable variable = 0; variable < vertices_.size(); ++variable) {
      if (vertices_[variable] == 0) continue;
      vertices_[variable] = static_cast<Vertex>(variables_.size());
      variables_.push_back(variable);
    }
  }
  pairs_.graph.vertex_count = static_cast<Vertex>(variables_.size());
}

// The links of the dates' chain are numbered as further constraints, after the network's own.
void Problem::find_edges(const NetworkData& network, const std::vector<std::pair<Variable, Variable>>& chain,
                         const Stop& stop) {
  const std::size_t count = network.size() + chain.size();
  const auto edge_at = [&](ConstraintIndex index) {
    const auto [from, to] = index < network.size()
                                ? std::pair(network.constraint(index).from, network.constraint(index).to)
                                : chain[index - network.size()];
    return upwards({vertex(from), vertex(to)});
  };
  // Sorted by their higher vertex, the constraints on one pair are found with no hashing.
  const Buckets<ConstraintIndex> sorted(pairs_.graph.vertex_count, [&](auto add) {
    for (ConstraintIndex index = 0; index < count; ++index) add(edge_at(index).to, index);
  });

  std::vector<Edge>& edges = pairs_.graph.edges;
  edges.reserve(count);
  edge_of_.assign(count, self_link);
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
void Problem::take_labels(const NetworkData& network, const Membership* membership, const Stop& stop) {
  const CalculusData& calculus = *network.calculus;
  const PlainLabels labels(network);
  for (ConstraintIndex index = 0; index < network.size(); ++index) {
    stop.check_sometimes(index);
    auto label = network.relation<Label>(index);
    if (network.variables.has_kinds())
      label =
          Label(labels.plain(network.constraint(index).from, Relation(label), network.constraint(index).to));
    const std::uint32_t edge = edge_of_[index];
    if (edge == self_link) label &= Label::only(calculus.identity());
    if (network.constraint(index).from > network.constraint(index).to) label = calculus.converse(label);
    if (membership != nullptr && membership->member_of(index) != Membership::hard) {
      if (edge == self_link && !label.empty()) continue;
      guards_.push_back({edge == self_link ? spare_edge() : edge, membership->member_of(index)});
      guarded_labels_.push_back(Relation(label));
      continue;
    }
    if (edge != self_link) {
      label &= pairs_.labels.get<Label>(edge);
      pairs_.labels.set(edge, Relation(label));
    }
    if (label.empty() && !contradiction_) contradiction_ = index;
  }
}

// Engines know no self-links. So a guarded self-link that is false becomes an empty label on this spare edge,
// between two extra vertices.
std::uint32_t Problem::spare_edge() {
  Graph& graph = pairs_.graph;
  if (graph.vertex_count == variables_.size()) {
    graph.edges.push_back({graph.vertex_count, graph.vertex_count + 1});
    graph.vertex_count += 2;
    pairs_.labels.push_back(calculus().universal());
  }
  return edge_count() - 1;
}

}  // namespace qcn
