#include "solving/closure/supports.hpp"

#include <numeric>

namespace qcn {
namespace {

// Those base relations whose entry, by `place_of` in the composition table, has `result`.
template <class PlaceOf>
NarrowRelation giving(const CalculusData& calculus, BaseRelation result, PlaceOf place_of) {
  NarrowRelation found;
  for (BaseRelation base = 0; base < calculus.size(); ++base) {
    if (calculus.definition().composition.holds(place_of(base), result)) found.insert(base);
  }
  return found;
}

}  // namespace

Supports<Relation>::Supports(const CalculusData& calculus)
    : calculus_(&calculus), rows_(&calculus.derived<CompositionRows>()) {}

Relation Supports<Relation>::seconds(const Relation& first, const Relation& results) const {
  // Each row is read only for the relations that no earlier one gave, and only in the words of `results`.
  std::vector<BaseRelation> open(calculus_->size());
  std::iota(open.begin(), open.end(), 0);
  const std::size_t words = rows_->words();
  for_each_piece(first, rows_->piece_bits(), [&](unsigned piece, unsigned value) {
    const std::uint64_t* const row = rows_->row(piece, value);
    for (std::size_t word = 0; word < words; ++word) {
      const std::uint64_t wanted = results.word(word);
      if (wanted == 0) continue;
      std::size_t kept = 0;
      for (const BaseRelation base : open) {
        open[kept] = base;
        kept += (row[base * words + word] & wanted) == 0 ? 1U : 0U;
      }
      open.resize(kept);
    }
  });
  Relation unsupported;
  for (const BaseRelation base : open) unsupported.insert(base);
  return calculus_->universal() - unsupported;
}

Supports<NarrowRelation>::Supports(const CalculusData& calculus)
    : facts_(calculus.derived<NarrowLabelFacts>().data()),
      seconds_(calculus.size(),
               [&](BaseRelation a, BaseRelation c) {
                 return giving(calculus, c, [&](BaseRelation b) { return a * calculus.size() + b; });
               }),
      firsts_(calculus.size(), [&](BaseRelation b, BaseRelation c) {
        return giving(calculus, c, [&](BaseRelation a) { return a * calculus.size() + b; });
      }) {}

}  // namespace qcn
