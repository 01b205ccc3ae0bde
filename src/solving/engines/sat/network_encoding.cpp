#include "solving/engines/sat/network_encoding.hpp"

#include "solving/engines/sat/base_encoding.hpp"
#include "solving/engines/sat/endpoint_encoding.hpp"

namespace qcn::sat {

LabelledGraph NetworkEncoding::decode_all(const LabelledGraph& network, const Model& holds) const {
  LabelledGraph scenario{
      network.calculus, {network.graph.vertex_count, edges()}, RelationList(network.calculus->size())};
  for (const Edge& edge : edges()) scenario.labels.push_back(Relation::only(decode(edge, holds)));
  return scenario;
}

std::unique_ptr<NetworkEncoding> encode_network(const LabelledGraph& network, AtMostOne at_most_one,
                                                ClauseSink& sink, const Stop& stop) {
  if (!network.calculus->has_endpoints())
    return std::make_unique<BaseEncoding>(network, at_most_one, sink, stop);
  return std::make_unique<EndpointEncoding>(network, sink, stop);
}

}  // namespace qcn::sat
