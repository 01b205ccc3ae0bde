#pragma once

#include <array>
#include <cstdint>

#include "qcn/answer.hpp"

namespace qcn::local {

// 0 before an interval, 1 at its start, 2 inside, 3 at its end, and 4 after it.
template <class Place>
unsigned zone_of(Place place, Place start, Place end) {
  const auto count = [](bool holds) { return holds ? 1U : 0U; };
  return count(place >= start) + count(place > start) + count(place > start && place >= end) +
         count(place > end);
}

// A sample neighbour, and a start and an end in each of its zones. The tables of relations by zone are made
// from these.
constexpr Extent zoned_neighbour{2, 5};
constexpr std::array<std::int32_t, 5> start_in_zone{0, 2, 3, 5, 6};
constexpr std::array<std::int32_t, 5> end_in_zone{1, 2, 4, 5, 7};

}  // namespace qcn::local
