// Highway compiles this file once for each instruction set.
#include "solving/closure/narrow_kernel.hpp"

#undef HWY_TARGET_INCLUDE
#define HWY_TARGET_INCLUDE "solving/closure/narrow_propagate.cpp"
#include <hwy/foreach_target.h>  // before highway.h
#include <hwy/highway.h>

HWY_BEFORE_NAMESPACE();
namespace qcn::HWY_NAMESPACE {
namespace {

namespace hn = hwy::HWY_NAMESPACE;

#if HWY_TARGET == HWY_SCALAR
// A vector of one lane cannot hold a table to shuffle by, so this target uses plain loops.
HWY_INLINE std::uint64_t tighten(const LabelBlock& table, const LabelBlock& right, const LabelBlock& target,
                                 std::uint64_t /*wanted*/, LabelBlock& tightened) {
  std::uint64_t changed = 0;
  for (unsigned lane = 0; lane < AdjacencyBits::block_size; ++lane) {
    NarrowRelation composed;
    for (unsigned nibble = 0; nibble < 4; ++nibble) {
      composed |= table.get(16 * nibble + (right.get(lane).word() >> 4 * nibble & 15U));
    }
    tightened.set(lane, composed & target.get(lane));
    changed |= std::uint64_t{!target.get(lane).within(composed)} << lane;
  }
  return changed;
}

HWY_INLINE void gather_table(const NibbleTables& tables, NarrowRelation left, LabelBlock& table) {
  for (unsigned lane = 0; lane < AdjacencyBits::block_size; ++lane) {
    table.set(lane, tables.for_low_bits(left).get(lane) | tables.for_high_bits(left).get(lane));
  }
}
#else
using Bytes = hn::CappedTag<std::uint8_t, AdjacencyBits::block_size>;
using Plane = std::array<LabelByte, AdjacencyBits::block_size>;

// NOLINTBEGIN(cppcoreguidelines-pro-type-reinterpret-cast): Highway takes plain bytes
HWY_INLINE const std::uint8_t* bytes(const Plane& plane) {
  return reinterpret_cast<const std::uint8_t*>(plane.data());
}
HWY_INLINE std::uint8_t* bytes(Plane& plane) { return reinterpret_cast<std::uint8_t*>(plane.data()); }
// NOLINTEND(cppcoreguidelines-pro-type-reinterpret-cast)

HWY_INLINE void gather_table(const NibbleTables& tables, NarrowRelation left, LabelBlock& table) {
  const Bytes d;
  const LabelBlock& a = tables.for_low_bits(left);
  const LabelBlock& b = tables.for_high_bits(left);
  for (std::size_t at = 0; at < AdjacencyBits::block_size; at += hn::Lanes(d)) {
    hn::Store(hn::Or(hn::Load(d, bytes(a.low) + at), hn::Load(d, bytes(b.low) + at)), d,
              bytes(table.low) + at);
    hn::Store(hn::Or(hn::Load(d, bytes(a.high) + at), hn::Load(d, bytes(b.high) + at)), d,
              bytes(table.high) + at);
  }
}

// The union of the look-ups of a byte's two nibbles, in the two 16-entry tables at `table`.
HWY_INLINE hn::Vec<Bytes> look_up(const std::uint8_t* table, hn::Vec<Bytes> byte) {
  const Bytes d;
  return hn::Or(hn::TableLookupBytes(hn::LoadDup128(d, table), hn::And(byte, hn::Set(d, 15))),
                hn::TableLookupBytes(hn::LoadDup128(d, table + 16), hn::ShiftRight<4>(byte)));
}

// tightened = target ∩ (left ⋄ right) for 64 labels, where `table` is left's. Returns the lanes that change.
HWY_INLINE std::uint64_t tighten(const LabelBlock& table, const LabelBlock& right, const LabelBlock& target,
                                 std::uint64_t wanted, LabelBlock& tightened) {
  const Bytes d;
  std::uint64_t unchanged = 0;
#pragma GCC unroll 4
  for (std::size_t at = 0; at < AdjacencyBits::block_size; at += hn::Lanes(d)) {
    if (wanted >> at << (AdjacencyBits::block_size - hn::Lanes(d)) == 0) continue;
    const auto right_low = hn::Load(d, bytes(right.low) + at);
    const auto right_high = hn::Load(d, bytes(right.high) + at);
    const auto low = hn::Or(look_up(bytes(table.low), right_low), look_up(bytes(table.low) + 32, right_high));
    const auto high =
        hn::Or(look_up(bytes(table.high), right_low), look_up(bytes(table.high) + 32, right_high));
    const auto target_low = hn::Load(d, bytes(target.low) + at);
    const auto target_high = hn::Load(d, bytes(target.high) + at);
    hn::Store(hn::And(low, target_low), d, bytes(tightened.low) + at);
    hn::Store(hn::And(high, target_high), d, bytes(tightened.high) + at);
    const auto lost = hn::Or(hn::AndNot(low, target_low), hn::AndNot(high, target_high));
    static_assert(std::endian::native == std::endian::little, "the mask's bytes are read as one word");
    std::array<std::uint8_t, 8> mask{};
    hn::StoreMaskBits(d, hn::Eq(lost, hn::Zero(d)), mask.data());
    unchanged |= std::bit_cast<std::uint64_t>(mask) << at;
  }
  return ~unchanged;
}
#endif

// As a function of its own, this loop gets all the registers.
HWY_NOINLINE bool narrow_row(Closure<NarrowKernel>& closure, Edge propagated, Vertex row, std::size_t block,
                             std::uint64_t changed, const LabelBlock& tightened) {
  return closure.narrow_block(propagated, row, block, changed,
                              [&](unsigned lane) { return tightened.get(lane); });
}

bool propagate_in_vectors(Closure<NarrowKernel>& closure) {
  const NarrowKernel& kernel = closure.kernel();
  LabelBlock forward;
  LabelBlock backward;
  LabelBlock from_row;
  LabelBlock to_row;
  Edge edge{};
  for (NarrowRelation label; closure.take_waiting(edge, label);) {
    gather_table(kernel.nibble_tables(), label, forward);
    gather_table(kernel.nibble_tables(), kernel.get({edge.to, edge.from}), backward);
    for (std::size_t block = 0; block < closure.adjacency().blocks(); ++block) {
      const std::uint64_t thirds = closure.adjacency().common_neighbours(edge, block);
      if (thirds == 0) continue;
      const LabelBlock& from = kernel.block(edge.from, block);
      const LabelBlock& to = kernel.block(edge.to, block);
      const std::uint64_t from_changed = thirds & tighten(forward, to, from, thirds, from_row);
      const std::uint64_t to_changed = thirds & tighten(backward, from, to, thirds, to_row);
      if (from_changed != 0 && !narrow_row(closure, edge, edge.from, block, from_changed, from_row))
        return false;
      if (to_changed != 0 && !narrow_row(closure, edge, edge.to, block, to_changed, to_row)) return false;
    }
  }
  return true;
}

}  // namespace
}  // namespace qcn::HWY_NAMESPACE
HWY_AFTER_NAMESPACE();

#if HWY_ONCE
namespace qcn {

bool NarrowKernel::propagate(Closure<NarrowKernel>& closure) {
  return QCN_VECTOR_VERSION(propagate_in_vectors, closure.kernel().target_)(closure);
}

}  // namespace qcn
#endif
