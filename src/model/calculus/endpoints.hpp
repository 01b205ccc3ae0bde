#pragma once

#include <array>
#include <cstdint>
#include <vector>

#include "model/calculus/calculus.hpp"
#include "qcn/answer.hpp"

namespace qcn {

// `which` is 0 for the start and 1 for the end.
constexpr std::int32_t endpoint(Extent extent, unsigned which) {
  return which == 0 ? extent.start : extent.end;
}

// The outcomes that a comparison of two points allows, as bits.
enum class Order : std::uint8_t {
  none = 0,
  less = 1,
  equal = 2,
  less_or_equal = 3,
  greater = 4,
  unequal = 5,
  greater_or_equal = 6,
  any = 7
};

constexpr Order operator|(Order a, Order b) {
  return Order(static_cast<unsigned>(a) | static_cast<unsigned>(b));
}
constexpr Order operator&(Order a, Order b) {
  return Order(static_cast<unsigned>(a) & static_cast<unsigned>(b));
}

constexpr Order compare(std::int32_t a, std::int32_t b) {
  if (a == b) return Order::equal;
  return a < b ? Order::less : Order::greater;
}

// Compares an endpoint of a constraint's first variable with one of its second. 0 is the start, 1 the end.
struct EndpointComparison {
  unsigned first_endpoint;
  unsigned second_endpoint;
  Order order;
};

// The meaning of the base relations of Allen's algebra or the point algebra. Use
// calculus.derived<Endpoints>().
class Endpoints {
 public:
  explicit Endpoints(const CalculusData& calculus);

  // The number of endpoints of a variable: 2 for intervals, 1 for points.
  [[nodiscard]] unsigned per_variable() const { return per_variable_; }

  [[nodiscard]] BaseRelation relate(Extent first, Extent second) const {
    return by_orders_[orders_key(first, second)];
  }

  // The base relations under which the comparison holds.
  [[nodiscard]] NarrowRelation satisfying(const EndpointComparison& comparison) const;

  // What `relation` allows for one pair of endpoints.
  [[nodiscard]] Order order(NarrowRelation relation, unsigned first_endpoint, unsigned second_endpoint) const;

 private:
  static unsigned orders_key(Extent first, Extent second) {
    const auto digit = [](std::int32_t a, std::int32_t b) { return (a >= b ? 1U : 0U) + (a > b ? 1U : 0U); };
    return 27 * digit(first.start, second.start) + 9 * digit(first.start, second.end) +
           3 * digit(first.end, second.start) + digit(first.end, second.end);
  }

  unsigned per_variable_;
  std::vector<std::array<Extent, 2>> examples_;  // a pair of extents for each base relation
  std::array<BaseRelation, 81> by_orders_{};
};

}  // namespace qcn
