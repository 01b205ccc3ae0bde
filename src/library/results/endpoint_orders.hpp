#pragma once

#include <array>
#include <optional>
#include <vector>

#include "qcn/network.hpp"

namespace qcn {

// What each base relation says of the endpoints of two of a network's variables.
class EndpointOrders {
 public:
  // At 2·(endpoint of the first) + (endpoint of the second): -1, 0 or 1, as the first's is earlier, the same
  // or later.
  using Signs = std::array<int, 4>;

  template <class Time>
  static Signs signs_between(Time start, Time end, Time other_start, Time other_end) {
    const auto sign = [](Time first, Time second) {
      return (first > second ? 1 : 0) - (first < second ? 1 : 0);
    };
    return {sign(start, other_start), sign(start, other_end), sign(end, other_start), sign(end, other_end)};
  }

  explicit EndpointOrders(const Network& network);

  // A number from 0 to 3 that says which of the two variables are instants.
  [[nodiscard]] std::size_t kinds_of(Variable from, Variable to) const {
    return (is_instant_[from] ? 2U : 0U) + (is_instant_[to] ? 1U : 0U);
  }
  // Nothing if such a pair cannot have the relation.
  [[nodiscard]] const std::optional<Signs>& of(std::size_t kinds, BaseRelation base) const {
    return signs_[kinds][base];
  }

 private:
  std::vector<bool> is_instant_;
  std::array<std::vector<std::optional<Signs>>, 4> signs_;
};

}  // namespace qcn
