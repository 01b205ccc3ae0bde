#pragma once

#include <bit>
#include <vector>

#include "model/calculus/calculus.hpp"

namespace qcn {

// An operation on two narrow labels that is the union of its values on their base relations. Each label is
// cut in two, so it takes four look-ups.
class LabelProduct {
 public:
  // of_bases(a, b) gives a NarrowRelation.
  template <class OfBases>
  LabelProduct(unsigned base_count, OfBases of_bases)
      : low_bits_((base_count + 1) / 2),
        high_start_(1U << low_bits_),
        width_(high_start_ + (1U << (base_count - low_bits_))),
        table_(std::size_t{width_} * width_) {
    const auto start_of = [&](unsigned piece) { return piece < high_start_ ? 0 : high_start_; };
    const auto lowest = [&](unsigned piece) {
      return static_cast<BaseRelation>(std::countr_zero(piece - start_of(piece))) +
             (piece < high_start_ ? 0 : low_bits_);
    };
    const auto without_lowest = [&](unsigned piece) {
      return start_of(piece) | ((piece - start_of(piece)) & (piece - 1));
    };
    std::vector<NarrowRelation> values;
    for (unsigned pair = 0; pair < base_count * base_count; ++pair)
      values.push_back(of_bases(pair / base_count, pair % base_count));
    for (unsigned row = 0; row < width_; ++row) {
      for (unsigned column = 0; row != start_of(row) && column < width_; ++column) {
        if (column == start_of(column)) continue;
        table_[row * width_ + column] = at(without_lowest(row), column) | at(row, without_lowest(column)) |
                                        values[lowest(row) * base_count + lowest(column)];
      }
    }
  }

  NarrowRelation operator()(NarrowRelation left, NarrowRelation right) const {
    return at(low(left), low(right)) | at(low(left), high(right)) | at(high(left), low(right)) |
           at(high(left), high(right));
  }

 private:
  [[nodiscard]] unsigned low(NarrowRelation label) const { return label.word() & (high_start_ - 1); }
  [[nodiscard]] unsigned high(NarrowRelation label) const {
    return high_start_ + (unsigned{label.word()} >> low_bits_);
  }
  [[nodiscard]] NarrowRelation at(unsigned row, unsigned column) const {
    return table_[row * width_ + column];
  }

  unsigned low_bits_;
  unsigned high_start_;
  unsigned width_;
  std::vector<NarrowRelation> table_;
};

struct Composition : LabelProduct {
  explicit Composition(const CalculusData& calculus)
      : LabelProduct(calculus.size(),
                     [&](BaseRelation a, BaseRelation b) { return calculus.compose<NarrowRelation>(a, b); }) {
  }
};

}  // namespace qcn
