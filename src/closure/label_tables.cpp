#include "closure/label_tables.hpp"

namespace qcn {

LabelRanks::LabelRanks(const Calculus& calculus) : looseness_(calculus.size(), 1) {
  for (const BaseRelation base : calculus.universal()) {
    Relation from_universal;
    for (const BaseRelation other : calculus.universal()) {
      looseness_[base] += calculus.compose(base, other).size() + calculus.compose(other, base).size();
      from_universal |= calculus.compose(other, base);
    }
    total_looseness_ += looseness_[base];
    universal_is_idle_ = universal_is_idle_ && from_universal == calculus.universal();
  }
}

NarrowLabelFacts::NarrowLabelFacts(const Calculus& calculus) : facts_(std::size_t{1} << calculus.size()) {
  const auto& rank = calculus.derived<LabelRanks>();
  for (std::size_t bits = 0; bits < facts_.size(); ++bits) {
    const NarrowRelation label(static_cast<std::uint16_t>(bits));
    facts_[bits] = {calculus.converse(label), static_cast<std::uint16_t>(rank(label))};
  }
}

}  // namespace qcn
