#include "solving/engines/sat/base_encoding.hpp"

namespace qcn::sat {

BaseEncoding::BaseEncoding(const LabelledGraph& network, AtMostOne at_most_one, ClauseSink& sink,
                           const Stop& stop)
    : calculus_(network.calculus), triangles_(network, 3.0 * calculus_->size() * calculus_->size(), stop) {
  const std::size_t size = calculus_->size();
  RelationList labels(calculus_->size());
  for (std::size_t edge = 0; edge < triangles_.edges().size(); ++edge)
    labels.push_back(calculus_->universal());
  for (std::size_t index = 0; index < network.graph.edges.size(); ++index)
    labels.set(triangles_.index_of(network.graph.edges[index]), network.labels.get(index));
  variables_.resize(labels.size() * size);
  for (std::size_t edge = 0; edge < labels.size(); ++edge) {
    Clause some;
    for (const BaseRelation base : labels.get(edge))
      some.push_back(variables_[edge * size + base] = sink.new_variable());
    sink.add_clause(some);
    sat::at_most_one(at_most_one, sink, some);
  }
  // Each triangle is encoded in all three rotations. One would do for an exact table, but propagates less.
  triangles_.for_each([&](Vertex a, Vertex b, Vertex c) {
    compose(a, b, c, sink);
    compose(b, c, a, sink);
    compose(c, a, b, sink);
  });
}

std::vector<Literal> BaseEncoding::variables(Edge edge) const {
  const std::size_t first = triangles_.index_of(edge) * calculus_->size();
  std::vector<Literal> by_base(calculus_->size());
  for (BaseRelation base = 0; base < by_base.size(); ++base)
    by_base[base] = variables_[first + (edge.from < edge.to ? base : calculus_->base(base).converse)];
  return by_base;
}

void BaseEncoding::compose(Vertex a, Vertex b, Vertex c, ClauseSink& sink) const {
  const std::vector<Literal> first = variables({a, b});
  const std::vector<Literal> second = variables({b, c});
  const std::vector<Literal> whole = variables({a, c});
  const auto allowed = whole.size() - static_cast<std::size_t>(std::ranges::count(whole, 0));
  Clause clause;
  for (BaseRelation left = 0; left < first.size(); ++left) {
    for (BaseRelation right = 0; first[left] != 0 && right < second.size(); ++right) {
      if (second[right] == 0) continue;
      clause.assign({-first[left], -second[right]});
      for (BaseRelation base = 0; base < whole.size(); ++base) {
        if (whole[base] != 0 && calculus_->composition_holds(left, right, base))
          clause.push_back(whole[base]);
      }
      if (clause.size() - 2 < allowed) sink.add_clause(clause);
    }
  }
}

void BaseEncoding::restrict(Edge edge, const Relation& label, ClauseSink& sink) const {
  const std::vector<Literal> by_base = variables(edge);
  for (const BaseRelation base : calculus_->universal() - label) {
    if (by_base[base] != 0) sink.add({-by_base[base]});
  }
}

BaseRelation BaseEncoding::decode(Edge edge, const Model& holds) const {
  const std::vector<Literal> by_base = variables(edge);
  return static_cast<BaseRelation>(
      std::ranges::find_if(by_base, [&](Literal variable) { return variable != 0 && holds(variable); }) -
      by_base.begin());
}

std::vector<certificate::Atom> BaseEncoding::atoms() const {
  std::vector<certificate::Atom> by_variable(1);
  for (const auto [from, to] : edges()) {
    for (const BaseRelation base : calculus_->universal()) by_variable.push_back({from, to, base});
  }
  return by_variable;
}

}  // namespace qcn::sat
