// Highway compiles this file once for each instruction set.
#include "solving/engines/local/best_place.hpp"

#include <algorithm>
#include <limits>

#undef HWY_TARGET_INCLUDE
#define HWY_TARGET_INCLUDE "solving/engines/local/best_place.cpp"
#include <hwy/foreach_target.h>  // before highway.h
#include <hwy/highway.h>

HWY_BEFORE_NAMESPACE();
namespace qcn::local::HWY_NAMESPACE {
namespace {

namespace hn = hwy::HWY_NAMESPACE;
using Lanes = hn::CappedTag<std::int32_t, 16>;
using Vector = hn::Vec<Lanes>;

constexpr double infinity = std::numeric_limits<double>::infinity();
constexpr std::size_t most_slots = 4 * Neighbourhood::capacity + 1;

// An endpoint with r others before it has the slot 2r + 1. Every slot that no endpoint has lies in a gap.
using EndpointSlots = std::array<std::int32_t, 2 * Neighbourhood::capacity>;

// One number ranks the places: by their cost, then by noise. Its lowest bits are the slot of the start.
constexpr int slot_bits = 9;
constexpr int cost_shift = 16;
static_assert(most_slots < 1U << slot_bits &&
              Neighbourhood::capacity * Neighbourhood::heaviest < 1U << (31 - cost_shift));

HWY_INLINE void find_slots(Neighbourhood& around, EndpointSlots& slots) {
  const hn::CappedTag<double, 8> d;
  const std::size_t count = 2 * std::size_t{around.size};
  std::fill_n(&around.endpoints[count], 8, infinity);
  for (std::size_t index = 0; index < count; ++index) {
    std::size_t before = 0;
    for (std::size_t at = 0; at < count; at += hn::Lanes(d))
      before +=
          hn::CountTrue(d, hn::Lt(hn::Load(d, &around.endpoints[at]), hn::Set(d, around.endpoints[index])));
    slots[index] = static_cast<std::int32_t>(2 * before + 1);
  }
}

// For one vector of end slots: how the cost changes as the start moves on to each slot.
HWY_INLINE void add_changes(const Neighbourhood& around, const EndpointSlots& slots, Vector ends,
                            Vector* changes) {
  const Lanes d;
  for (std::size_t index = 0; index < around.size; ++index) {
    const std::int32_t start = slots[2 * index];
    const std::int32_t end = slots[2 * index + 1];
    const std::array<std::int32_t, Neighbourhood::zone_count> first_slots{0, start, start + 1, end, end + 1};
    Vector zone_bit = hn::Set(d, 1);
    for (unsigned zone = 1; zone < Neighbourhood::zone_count; ++zone)
      zone_bit = hn::IfThenElse(hn::Lt(ends, hn::Set(d, first_slots[zone])), zone_bit, hn::Set(d, 1 << zone));
    const Vector weight = hn::Set(d, around.weights[index] << cost_shift);
    Vector before = hn::Zero(d);
    HWY_UNROLL(5)
    for (unsigned zone = 0; zone < Neighbourhood::zone_count; ++zone) {
      const auto broken =
          static_cast<std::int32_t>(around.broken_zones[index] >> Neighbourhood::zone_count * zone);
      const Vector cost = hn::IfThenElseZero(hn::TestBit(hn::Set(d, broken), zone_bit), weight);
      changes[first_slots[zone]] = hn::Add(changes[first_slots[zone]], hn::Sub(cost, before));
      before = cost;
    }
  }
}

HWY_INLINE Slot bounds_of(std::int32_t slot, const Neighbourhood& around, const EndpointSlots& slots) {
  Slot bounds{-infinity, infinity};
  for (std::size_t index = 0; index < 2 * std::size_t{around.size}; ++index) {
    bounds.low = std::max(bounds.low, slots[index] <= slot ? around.endpoints[index] : -infinity);
    bounds.high = std::min(bounds.high, slots[index] >= slot ? around.endpoints[index] : infinity);
  }
  return bounds;
}

std::array<Slot, 2> best_place_in_vectors(Neighbourhood& around, std::uint64_t noise) {
  const Lanes d;
  const auto lanes = static_cast<std::int32_t>(hn::Lanes(d));
  const auto slot_count = static_cast<std::int32_t>(4 * around.size + 1);
  EndpointSlots slots;
  find_slots(around, slots);
  // Each slot gets six bits of noise, from the top of a sequence that steps by a random amount.
  const auto noise_of = [](std::int32_t slot, std::uint64_t seed) {
    return static_cast<std::int32_t>(
               (static_cast<std::uint32_t>(slot + 1) * static_cast<std::uint32_t>(seed)) >> 26U)
           << slot_bits;
  };
  Vector changes[most_slots];
  alignas(64) std::array<std::int32_t, most_slots + 16> best_by_end;
  for (std::int32_t first = 0; first < slot_count; first += lanes) {
    const Vector ends = hn::Iota(d, first);
    std::fill_n(changes, slot_count, hn::Zero(d));
    add_changes(around, slots, ends, changes);
    Vector cost = hn::Zero(d);
    Vector best = hn::Set(d, std::numeric_limits<std::int32_t>::max());
    for (std::int32_t start = 0; start < std::min(first + lanes, slot_count); ++start) {
      cost = hn::Add(cost, changes[start]);
      const Vector ranked = hn::Add(cost, hn::Set(d, noise_of(start, noise) + start));
      // Only a gap has room for both endpoints.
      best = hn::IfThenElse(hn::Lt(ends, hn::Set(d, start + start % 2)), best, hn::Min(best, ranked));
    }
    hn::Store(best, d, &best_by_end[static_cast<std::size_t>(first)]);
  }
  std::int64_t least = std::numeric_limits<std::int64_t>::max();
  for (std::int32_t end = 0; end < slot_count; ++end)
    least =
        std::min(least, std::int64_t{best_by_end[static_cast<std::size_t>(end)] + noise_of(end, noise >> 32U)}
                                << slot_bits |
                            end);
  const auto slot_in = [](std::int64_t bits) { return static_cast<std::int32_t>(bits % (1 << slot_bits)); };
  return {bounds_of(slot_in(least >> slot_bits), around, slots), bounds_of(slot_in(least), around, slots)};
}

}  // namespace
}  // namespace qcn::local::HWY_NAMESPACE
HWY_AFTER_NAMESPACE();

#if HWY_ONCE
namespace qcn::local {

std::array<Slot, 2> best_place(Neighbourhood& around, std::uint64_t noise, VectorTarget target) {
  return QCN_VECTOR_VERSION(best_place_in_vectors, target)(around, noise);
}

}  // namespace qcn::local
#endif
