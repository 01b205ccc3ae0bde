#pragma once

#include "model/calculus/endpoint_clauses.hpp"
#include "solving/engines/sat/network_encoding.hpp"
#include "solving/engines/sat/triangles.hpp"

namespace qcn::sat {

// There is a variable x ≤ y for each two endpoints on an edge. Clauses make that order total, and transitive
// on each triangle.
class EndpointEncoding final : public NetworkEncoding {
 public:
  EndpointEncoding(const LabelledGraph& network, ClauseSink& sink, const Stop& stop);

  void restrict(Edge edge, const Relation& label, ClauseSink& sink) const override;
  [[nodiscard]] BaseRelation decode(Edge edge, const Model& holds) const override;
  [[nodiscard]] std::vector<certificate::Atom> atoms() const override;
  [[nodiscard]] const std::vector<Edge>& edges() const override { return triangles_.edges(); }

 private:
  // The variables of one edge, for each endpoint of its first vertex and of its second.
  struct Comparisons {
    std::array<std::array<Literal, 2>, 2> at_most{};
    std::array<std::array<Literal, 2>, 2> at_least{};
  };

  [[nodiscard]] Comparisons comparisons(Edge edge) const;
  void order_pair(Edge edge, ClauseSink& sink) const;
  void make_transitive(Vertex a, Vertex b, Vertex c, ClauseSink& sink) const;

  const Endpoints* endpoints_;
  const EndpointClauses* clauses_;
  unsigned ends_;  // of each vertex
  Triangles triangles_;
  std::vector<Comparisons> variables_;
};

}  // namespace qcn::sat
