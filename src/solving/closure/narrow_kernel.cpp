#include "solving/closure/narrow_kernel.hpp"

namespace qcn {
namespace {

LabelBlock table_for(NarrowRelation left, const CalculusData& calculus) {
  LabelBlock table{};
  for (unsigned nibble = 0; nibble < 4; ++nibble) {
    for (unsigned value = 1; value < 16; ++value) {
      const BaseRelation right = 4 * nibble + static_cast<unsigned>(std::countr_zero(value));
      NarrowRelation composed = table.get(16 * nibble + (value & (value - 1)));
      if (right >= calculus.size()) continue;
      for (const BaseRelation base : left) composed |= calculus.compose<NarrowRelation>(base, right);
      table.set(16 * nibble + value, composed);
    }
  }
  return table;
}

LabelBlock filled_with(NarrowRelation label) {
  LabelBlock block{};
  for (std::size_t lane = 0; lane < AdjacencyBits::block_size; ++lane) block.set(lane, label);
  return block;
}

}  // namespace

NibbleTables::NibbleTables(const CalculusData& calculus)
    : low_bits_((calculus.size() + 1) / 2), high_start_(std::size_t{1} << low_bits_) {
  const auto add = [&](std::size_t bits) {
    tables_.push_back(table_for(NarrowRelation(static_cast<std::uint16_t>(bits)), calculus));
  };
  for (std::size_t low = 0; low < high_start_; ++low) add(low);
  for (std::size_t high = 0; high < std::size_t{1} << (calculus.size() - low_bits_); ++high)
    add(high << low_bits_);
}

NarrowKernel::NarrowKernel(const CalculusData& calculus, Vertex vertex_count, VectorTarget target)
    : facts_(calculus.derived<NarrowLabelFacts>().data()),
      nibble_tables_(&calculus.derived<NibbleTables>()),
      stride_((vertex_count + lanes - 1) / lanes),
      blocks_(stride_ * vertex_count, filled_with(Label(calculus.universal()))),
      target_(target) {}

}  // namespace qcn
