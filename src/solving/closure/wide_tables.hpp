#pragma once

#include <bit>
#include <cstdint>
#include <vector>

#include "solving/closure/label_tables.hpp"

namespace qcn {

// A label of a calculus of up to 256 base relations, which is one vector of AVX2. Larger calculi use
// Relation.
using WideRelation = BitSet<std::uint64_t, 4>;

// Calls visit(piece, value) for each piece of so many bits that is not 0. `bits` divides 64.
template <class Label, class Visit>
[[gnu::always_inline]] inline void for_each_piece(const Label& label, unsigned bits, Visit visit) {
  const std::uint64_t mask = (std::uint64_t{1} << bits) - 1;
  for (unsigned word = 0; word < Label::word_count; ++word) {
    for (std::uint64_t left = label.word(word); left != 0;) {
      const unsigned start = static_cast<unsigned>(std::countr_zero(left)) & ~(bits - 1);
      visit((64 * word + start) >> std::countr_zero(bits), static_cast<unsigned>(left >> start & mask));
      left &= ~(mask << start);
    }
  }
}

// The composition table, laid out for vectors. A *row* holds the compositions of one label with each base
// relation in turn, each in words() words. There is a row for each value of each piece of a label, so the row
// of any label is the union of a few.
class CompositionRows {
 public:
  // So many words can be read at any entry, which is enough for the largest label.
  static constexpr std::size_t padding = Relation::word_count;

  explicit CompositionRows(const CalculusData& calculus);

  [[nodiscard]] std::size_t words() const { return words_; }
  [[nodiscard]] std::size_t row_size() const { return row_size_; }
  [[nodiscard]] unsigned piece_bits() const { return piece_bits_; }
  [[nodiscard]] const std::uint64_t* row(unsigned piece, unsigned value) const {
    return &rows_[((std::size_t{piece} << piece_bits_) - piece + value - 1) * row_size_];
  }

 private:
  std::size_t words_;
  std::size_t row_size_;
  unsigned piece_bits_;
  std::vector<std::uint64_t> rows_;
};

// The converse and the rank of a label, by one look-up for each of its bytes.
template <class Label>
class WideLabelFacts {
 public:
  explicit WideLabelFacts(const CalculusData& calculus)
      : ranks_(&calculus.derived<LabelRanks>()),
        converses_((calculus.size() + 7) / 8 * 256),
        looseness_(converses_.size()) {
    for (unsigned index = 0; index < converses_.size(); ++index) {
      const unsigned value = index % 256;
      const BaseRelation lowest = index / 256 * 8 + static_cast<unsigned>(std::countr_zero(value));
      if (value == 0 || lowest >= calculus.size()) continue;
      const unsigned rest = index - value + (value & (value - 1));
      converses_[index] = converses_[rest] | Label::only(calculus.base(lowest).converse);
      looseness_[index] = looseness_[rest] + ranks_->looseness(lowest);
    }
  }

  [[nodiscard, gnu::always_inline]] LabelFacts<Label> operator()(const Label& label) const {
    Label converse;
    std::uint64_t looseness = 0;
    for_each_piece(label, 8, [&](unsigned piece, unsigned value) {
      converse |= converses_[piece * 256 + value];
      looseness += looseness_[piece * 256 + value];
    });
    return {converse, static_cast<std::uint16_t>(ranks_->of_looseness(looseness))};
  }

 private:
  const LabelRanks* ranks_;
  std::vector<Label> converses_;
  std::vector<std::uint64_t> looseness_;
};

}  // namespace qcn
