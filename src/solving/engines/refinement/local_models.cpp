#include "solving/engines/refinement/local_models.hpp"

namespace qcn {

TriangleCounts::TriangleCounts(const CalculusData& calculus)
    : piece_bits_((calculus.size() + 2) / 3),
      piece_count_(pieces(NarrowRelation(calculus.universal())).back() + 1),
      counts_(std::size_t{piece_count_} * piece_count_) {
  const auto label_of = [&](unsigned piece) {
    const unsigned value = piece & ((1U << piece_bits_) - 1);
    const NarrowRelation label(static_cast<std::uint16_t>(value << (piece >> piece_bits_) * piece_bits_));
    return label & NarrowRelation(calculus.universal());
  };
  for (unsigned row = 0; row < piece_count_; ++row) {
    const NarrowRelation left = label_of(row);
    if (left.empty()) continue;
    // The row without its lowest base relation is known already.
    const unsigned earlier_row = row & (row - 1);
    for (unsigned column = 0; column < piece_count_; ++column) {
      Counts& counts = counts_[row * piece_count_ + column] = counts_[earlier_row * piece_count_ + column];
      for (const BaseRelation second : label_of(column)) {
        for (const BaseRelation base : calculus.compose<NarrowRelation>(left.first(), second)) ++counts[base];
      }
    }
  }
}

}  // namespace qcn
