#include "refinement/local_models.hpp"

namespace qcn {

TriangleCounts::TriangleCounts(const Calculus& calculus)
    : piece_bits_((calculus.size() + 2) / 3),
      piece_count_(pieces(NarrowRelation(calculus.universal())).back() + 1),
      counts_(std::size_t{piece_count_} * piece_count_) {
  const auto label_of = [&](unsigned piece) {
    const unsigned value = piece & ((1U << piece_bits_) - 1);
    const NarrowRelation label(static_cast<std::uint16_t>(value << (piece >> piece_bits_) * piece_bits_));
    return label & NarrowRelation(calculus.universal());
  };
  for (unsigned cell = 0; cell < counts_.size(); ++cell) {
    for (const BaseRelation first : label_of(cell / piece_count_)) {
      for (const BaseRelation second : label_of(cell % piece_count_)) {
        for (const BaseRelation base : calculus.compose<NarrowRelation>(first, second)) ++counts_[cell][base];
      }
    }
  }
}

}  // namespace qcn
