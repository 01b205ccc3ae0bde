#include "library/results/endpoint_orders.hpp"

#include "qcn/answer.hpp"

namespace qcn {
namespace {

std::string_view allen_name(Extent a, Extent b) {
  if (a.end < b.start || b.end < a.start) return a.end < b.start ? "before" : "after";
  if (a == b) return "equals";
  if (a.start == b.start) return a.end < b.end ? "starts" : "started-by";
  if (a.end == b.end) return a.start > b.start ? "finishes" : "finished-by";
  if (a.end == b.start || b.end == a.start) return a.end == b.start ? "meets" : "met-by";
  if (a.start > b.start) return a.end < b.end ? "during" : "overlapped-by";
  return a.end < b.end ? "overlaps" : "contains";
}

// A user may have renamed the relations, but they are numbered as in the built-in calculus.
BaseRelation relation_between(Extent a, Extent b, const Calculus& builtin) {
  std::string_view name = allen_name(a, b);
  if (builtin.domain() == Domain::points) name = a.start < b.start ? "<" : a == b ? "=" : ">";
  BaseRelation base = 0;
  while (builtin.relation_name(base) != name) ++base;
  return base;
}

}  // namespace

EndpointOrders::EndpointOrders(const Network& network) {
  for (Variable variable = 0; variable < network.variable_count(); ++variable)
    is_instant_.push_back(network.kind(variable) == TimeKind::instant);
  const Domain domain = network.calculus().domain();
  for (auto& each : signs_) each.resize(network.calculus().size());
  if (domain == Domain::other) return;
  const Calculus builtin = domain == Domain::points ? load_calculus("point") : Calculus();
  // Four places are enough for every order of four endpoints.
  for (int digits = 0; digits < 256; ++digits) {
    const Extent a{digits % 4, digits / 4 % 4};
    const Extent b{digits / 16 % 4, digits / 64};
    const std::size_t kinds = (a.start == a.end ? 2U : 0U) + (b.start == b.end ? 1U : 0U);
    if (a.start > a.end || b.start > b.end || (domain == Domain::points && kinds != 3)) continue;
    signs_[kinds][relation_between(a, b, builtin)] = signs_between(a.start, a.end, b.start, b.end);
  }
}

}  // namespace qcn
