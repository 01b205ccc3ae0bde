#include "model/calculus/endpoints.hpp"

#include <string_view>

namespace qcn {
namespace {

struct Example {
  std::string_view meaning;
  Extent first;
  Extent second;
};

// The converses need no examples, since exchanging the two extents gives them.
constexpr std::array interval_examples{
    Example{"before", {0, 1}, {2, 3}}, Example{"meets", {0, 1}, {1, 2}},  Example{"overlaps", {0, 2}, {1, 3}},
    Example{"starts", {0, 1}, {0, 2}}, Example{"during", {1, 2}, {0, 3}}, Example{"finishes", {1, 2}, {0, 2}},
    Example{"equals", {0, 1}, {0, 1}}};
constexpr std::array point_examples{Example{"<", {0, 0}, {1, 1}}, Example{"=", {0, 0}, {0, 0}}};

}  // namespace

Endpoints::Endpoints(const CalculusData& calculus)
    : per_variable_(calculus.domain() == Domain::intervals ? 2 : 1), examples_(calculus.size()) {
  const auto learn = [&](const auto& examples) {
    for (const Example& example : examples) {
      const BaseRelation base = calculus.with_meaning(example.meaning).value();
      examples_[base] = {example.first, example.second};
      examples_[calculus.base(base).converse] = {example.second, example.first};
    }
  };
  if (per_variable_ == 2) {
    learn(interval_examples);
  } else {
    learn(point_examples);
  }
  for (const BaseRelation base : calculus.universal())
    by_orders_[orders_key(examples_[base][0], examples_[base][1])] = base;
}

NarrowRelation Endpoints::satisfying(const EndpointComparison& comparison) const {
  NarrowRelation relation;
  for (BaseRelation base = 0; base < examples_.size(); ++base) {
    const Order actual =
        order(NarrowRelation::only(base), comparison.first_endpoint, comparison.second_endpoint);
    if ((actual & comparison.order) != Order::none) relation.insert(base);
  }
  return relation;
}

Order Endpoints::order(NarrowRelation relation, unsigned first_endpoint, unsigned second_endpoint) const {
  Order allowed = Order::none;
  for (const BaseRelation base : relation) {
    const auto& [first, second] = examples_[base];
    allowed = allowed | compare(endpoint(first, first_endpoint), endpoint(second, second_endpoint));
  }
  return allowed;
}

}  // namespace qcn
