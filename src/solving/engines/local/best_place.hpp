#pragma once

#include <array>
#include <cstdint>

#include "base/vectors/vector_target.hpp"

namespace qcn::local {

// What one move of an interval sees: where its neighbours lie, and which places break the edge to each.
struct Neighbourhood {
  static constexpr unsigned capacity = 120;
  static constexpr std::int32_t heaviest = 255;
  // Where an endpoint can be: before a neighbour, at its start, inside it, at its end, or after it.
  static constexpr unsigned zone_count = 5;

  unsigned size = 0;
  alignas(64) std::array<double, 2 * capacity + 8> endpoints;  // two for each; the rest is room for padding
  std::array<std::int32_t, capacity> weights;
  // Bit 5·(zone of the start) + (zone of the end) is set where the edge would be broken.
  std::array<std::uint32_t, capacity> broken_zones;
};

// The two places between which an endpoint of the moving interval is to go. They are equal if it is to go
// exactly there, and infinite at the ends of the line.
struct Slot {
  double low;
  double high;
};

// The slots for the start and the end at which the broken edges weigh least. `noise` breaks the ties.
std::array<Slot, 2> best_place(Neighbourhood& around, std::uint64_t noise,
                               VectorTarget target = best_vector_target());

}  // namespace qcn::local
