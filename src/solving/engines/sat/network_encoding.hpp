#pragma once

#include <functional>
#include <memory>

#include "base/errors/error.hpp"
#include "base/errors/stop.hpp"
#include "model/problem/labelled_graph.hpp"
#include "proof/certificate/refutation.hpp"
#include "solving/sat/cardinality.hpp"

namespace qcn::sat {

// Clauses whose models are the closed scenarios of a graph's triangulation, or of the complete graph in a
// calculus that closure is not known to decide.
class NetworkEncoding {
 public:
  using Model = std::function<bool(Literal)>;

  NetworkEncoding() = default;
  NetworkEncoding(const NetworkEncoding&) = delete;
  NetworkEncoding& operator=(const NetworkEncoding&) = delete;
  virtual ~NetworkEncoding() = default;

  // Adds clauses that keep an edge of the network within `label`.
  virtual void restrict(Edge edge, const Relation& label, ClauseSink& sink) const = 0;
  [[nodiscard]] virtual BaseRelation decode(Edge edge, const Model& holds) const = 0;
  // The certificate's atom for each variable, with entry 0 unused. It holds only for an encoding of universal
  // labels with the pairwise at-most-one.
  [[nodiscard]] virtual std::vector<certificate::Atom> atoms() const = 0;
  // The network's edges and the fill.
  [[nodiscard]] virtual const std::vector<Edge>& edges() const = 0;

  [[nodiscard]] LabelledGraph decode_all(const LabelledGraph& network, const Model& holds) const;
};

// Encodes the network with its labels: by the order of endpoints for intervals and points, else by base
// relations. A label that may be dropped later must be universal here, and be added with restrict().
std::unique_ptr<NetworkEncoding> encode_network(const LabelledGraph& network, AtMostOne at_most_one,
                                                ClauseSink& sink, const Stop& stop);

}  // namespace qcn::sat
