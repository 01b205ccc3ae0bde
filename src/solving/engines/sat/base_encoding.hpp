#pragma once

#include "solving/engines/sat/network_encoding.hpp"
#include "solving/engines/sat/triangles.hpp"

namespace qcn::sat {

// A variable for each base relation that an edge's label allows, and the composition table on each triangle.
class BaseEncoding final : public NetworkEncoding {
 public:
  BaseEncoding(const LabelledGraph& network, AtMostOne at_most_one, ClauseSink& sink, const Stop& stop);

  void restrict(Edge edge, const Relation& label, ClauseSink& sink) const override;
  [[nodiscard]] BaseRelation decode(Edge edge, const Model& holds) const override;
  [[nodiscard]] std::vector<certificate::Atom> atoms() const override;
  [[nodiscard]] const std::vector<Edge>& edges() const override { return triangles_.edges(); }

 private:
  // The edge's variable for each base relation, or 0 where the label rules that relation out.
  [[nodiscard]] std::vector<Literal> variables(Edge edge) const;
  void compose(Vertex a, Vertex b, Vertex c, ClauseSink& sink) const;

  const CalculusData* calculus_;
  Triangles triangles_;
  std::vector<Literal> variables_;
};

}  // namespace qcn::sat
