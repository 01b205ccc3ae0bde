#include "solving/engines/sat/endpoint_encoding.hpp"

#include <utility>

namespace qcn::sat {
namespace {

// Adds a comparison to each clause. An equality is a conjunction, and so doubles the clauses.
void add_alternative(Order order, Literal at_most, Literal at_least, std::vector<Clause>& clauses) {
  for (Clause clause : std::exchange(clauses, {})) {
    if (order == Order::equal) clauses.emplace_back(clause).push_back(at_most);
    if (order == Order::equal || order == Order::greater_or_equal) clause.push_back(at_least);
    if (order == Order::less_or_equal) clause.push_back(at_most);
    if (order == Order::less || order == Order::unequal) clause.push_back(-at_least);
    if (order == Order::greater || order == Order::unequal) clause.push_back(-at_most);
    clauses.push_back(std::move(clause));
  }
}

}  // namespace

EndpointEncoding::EndpointEncoding(const LabelledGraph& network, ClauseSink& sink, const Stop& stop)
    : endpoints_(&network.calculus->derived<Endpoints>()),
      clauses_(&network.calculus->derived<EndpointClauses>()),
      ends_(endpoints_->per_variable()),
      triangles_(network, 6.0 * ends_ * ends_ * ends_, stop),
      variables_(triangles_.edges().size()) {
  for (Comparisons& variables : variables_) {
    for (unsigned pair = 0; pair < ends_ * ends_; ++pair) {
      variables.at_most[pair / ends_][pair % ends_] = sink.new_variable();
      variables.at_least[pair / ends_][pair % ends_] = sink.new_variable();
    }
  }
  for (const Edge& edge : triangles_.edges()) order_pair(edge, sink);
  triangles_.for_each([&](Vertex a, Vertex b, Vertex c) {
    std::array corners{a, b, c};
    std::ranges::sort(corners);
    do {
      make_transitive(corners[0], corners[1], corners[2], sink);
    } while (std::next_permutation(corners.begin(), corners.end()));
  });
  for (std::size_t index = 0; index < network.graph.edges.size(); ++index)
    restrict(network.graph.edges[index], network.labels.get(index), sink);
}

EndpointEncoding::Comparisons EndpointEncoding::comparisons(Edge edge) const {
  const Comparisons& stored = variables_[triangles_.index_of(edge)];
  if (edge.from < edge.to) return stored;
  Comparisons turned;
  for (unsigned pair = 0; pair < 4; ++pair) {
    turned.at_most[pair / 2][pair % 2] = stored.at_least[pair % 2][pair / 2];
    turned.at_least[pair / 2][pair % 2] = stored.at_most[pair % 2][pair / 2];
  }
  return turned;
}

void EndpointEncoding::order_pair(Edge edge, ClauseSink& sink) const {
  const Comparisons pair = comparisons(edge);
  for (unsigned index = 0; index < ends_ * ends_; ++index)
    sink.add({pair.at_most[index / ends_][index % ends_], pair.at_least[index / ends_][index % ends_]});
  if (ends_ == 1) return;
  // No point is both at or before a start, and at or after that interval's end.
  for (const Comparisons& side : {pair, comparisons({edge.to, edge.from})}) {
    for (const unsigned point : {0U, 1U}) sink.add({-side.at_most[point][0], -side.at_least[point][1]});
  }
}

void EndpointEncoding::make_transitive(Vertex a, Vertex b, Vertex c, ClauseSink& sink) const {
  const Comparisons first = comparisons({a, b});
  const Comparisons second = comparisons({b, c});
  const Comparisons whole = comparisons({a, c});
  for (unsigned x = 0; x < ends_; ++x) {
    for (unsigned y = 0; y < ends_; ++y) {
      for (unsigned z = 0; z < ends_; ++z)
        sink.add({-first.at_most[x][y], -second.at_most[y][z], whole.at_most[x][z]});
    }
  }
}

void EndpointEncoding::restrict(Edge edge, const Relation& label, ClauseSink& sink) const {
  const Comparisons pair = comparisons(edge);
  for (const EndpointClause* prime : clauses_->prime_clauses(NarrowRelation(label))) {
    std::vector<Clause> clauses(1);
    for (const auto [first, second, order] : prime->comparisons) {
      const Literal at_most = pair.at_most[first][second];
      const Literal at_least = pair.at_least[first][second];
      add_alternative(order, at_most, at_least, clauses);
    }
    for (const Clause& clause : clauses) sink.add_clause(clause);
  }
}

BaseRelation EndpointEncoding::decode(Edge edge, const Model& holds) const {
  const Comparisons pair = comparisons(edge);
  NarrowRelation relation = endpoints_->satisfying({0, 0, Order::any});
  for (unsigned index = 0; index < ends_ * ends_; ++index) {
    const unsigned first = index / ends_;
    const unsigned second = index % ends_;
    const Order upper = holds(pair.at_most[first][second]) ? Order::less_or_equal : Order::greater;
    const Order lower = holds(pair.at_least[first][second]) ? Order::greater_or_equal : Order::less;
    relation &= endpoints_->satisfying({first, second, upper & lower});
  }
  return relation.first();
}

std::vector<certificate::Atom> EndpointEncoding::atoms() const {
  std::vector<certificate::Atom> by_variable(1);
  for (const auto [from, to] : edges()) {
    for (unsigned pair = 0; pair < ends_ * ends_; ++pair) {
      by_variable.push_back({from, to, pair / ends_, pair % ends_});
      by_variable.push_back({to, from, pair % ends_, pair / ends_});
    }
  }
  return by_variable;
}

}  // namespace qcn::sat
