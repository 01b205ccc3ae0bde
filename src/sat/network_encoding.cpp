#include "sat/network_encoding.hpp"

#include "sat/base_encoding.hpp"
#include "sat/endpoint_encoding.hpp"

namespace qcn::sat {

LabelledGraph NetworkEncoding::decode_all(const LabelledGraph& network, const Model& holds) const {
  LabelledGraph scenario{
      network.calculus, {network.graph.vertex_count, edges()}, RelationList(network.calculus->size())};
  for (const Edge& edge : edges()) scenario.labels.push_back(Relation::only(decode(edge, holds)));
  return scenario;
}

std::unique_ptr<NetworkEncoding> encode_network(const LabelledGraph& network, const Cardinality& cardinality,
                                                ClauseSink& sink, const Stop& stop) {
  if (network.calculus->domain() == Domain::other)
    return std::make_unique<BaseEncoding>(network, cardinality, sink, stop);
  return std::make_unique<EndpointEncoding>(network, sink, stop);
}

}  // namespace qcn::sat
