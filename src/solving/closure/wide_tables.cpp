#include "solving/closure/wide_tables.hpp"

namespace qcn {

CompositionRows::CompositionRows(const CalculusData& calculus)
    : words_((calculus.size() + 63) / 64),
      row_size_((calculus.size() * words_ + WideRelation::word_count - 1) / WideRelation::word_count *
                WideRelation::word_count),
      // Beyond this size, rows for each nibble would crowd out the cache and then the memory.
      piece_bits_(calculus.size() <= WideRelation::capacity ? 4 : 1) {
  const unsigned values = (1U << piece_bits_) - 1;
  const unsigned pieces = (calculus.size() + piece_bits_ - 1) / piece_bits_;
  rows_.resize(std::size_t{pieces} * values * row_size_ + padding);
  const auto at = [&](unsigned piece, unsigned value) {
    return rows_.begin() + (row(piece, value) - rows_.data());
  };
  for (unsigned piece = 0; piece < pieces; ++piece) {
    for (unsigned value = 1; value <= values; ++value) {
      const BaseRelation lowest = piece * piece_bits_ + static_cast<unsigned>(std::countr_zero(value));
      if (lowest >= calculus.size()) continue;
      const auto own =
          calculus.definition().composition.words(std::size_t{lowest} * calculus.size(), calculus.size());
      if (const unsigned rest = value & (value - 1); rest != 0) {
        std::transform(own.begin(), own.end(), at(piece, rest), at(piece, value), std::bit_or());
      } else {
        std::ranges::copy(own, at(piece, value));
      }
    }
  }
}

}  // namespace qcn
