#include "solving/order/convex_closure.hpp"

#include <ranges>

#include "base/graph/buckets.hpp"
#include "solving/order/pointisable.hpp"

namespace qcn::order {

bool has_convex_labels(const Problem& problem) {
  return problem.form().orders_endpoints() && is_convex(problem.calculus(), problem.pairs().labels);
}

ConvexClosure::ConvexClosure(const LabelledGraph& network, std::span<const Vertex> asked, const Stop& stop)
    : universal_(network.calculus->universal()) {
  constexpr std::array orders{Order::any, Order::less_or_equal,    Order::equal, Order::less,
                              Order::any, Order::greater_or_equal, Order::none,  Order::greater};
  const auto& endpoints = network.calculus->derived<Endpoints>();
  for (unsigned pair = 0; pair < by_way_.size(); ++pair) {
    const bool exists = pair == 0 || endpoints.per_variable() == 2;  // a point has no end
    for (std::size_t way = 0; way < orders.size(); ++way)
      by_way_[pair][way] = exists ? endpoints.satisfying({pair / 2, pair % 2, orders[way]}) : universal_;
  }

  const PointConstraints constraints = comparisons_of(network, stop);
  const std::vector<Vertex> component_of = number_components(constraints, stop);
  for (const Vertex component : component_of) places_.push_back({component, 0});
  is_consistent_ = std::ranges::none_of(constraints.precedences, [&](const Precedence& each) {
    return each.strict && component_of[each.earlier] == component_of[each.later];
  });
  if (!is_consistent_) return;

  words_ = (2 * asked.size() + 31) / 32;
  rows_.resize(words_ * constraints.point_count);
  for (Vertex column = 0; column < 2 * asked.size(); ++column) {
    Place& place = places_[2 * asked[column / 2] + column % 2];
    place.column = column;
    rows_[place.component * words_ + column / 32] |= std::uint64_t{1} << 2 * (column % 32);
  }
  const Buckets<Precedence> leaving(constraints.point_count, [&](auto add) {
    for (const Precedence& each : constraints.precedences) add(component_of[each.earlier], each);
  });
  constexpr std::uint64_t low_bits = 0x5555555555555555U;
  std::uint64_t steps = 0;
  for (const Precedence& each : leaving.items() | std::views::reverse) {
    stop.check_sometimes(++steps);
    std::uint64_t* const own = rows_.data() + component_of[each.earlier] * words_;
    const std::uint64_t* const onwards = rows_.data() + component_of[each.later] * words_;
    const std::uint64_t made_strict = each.strict ? low_bits : 0;
    for (std::size_t word = 0; word < words_; ++word)
      own[word] |= onwards[word] | (onwards[word] & made_strict) << 1U;
  }
}

}  // namespace qcn::order
