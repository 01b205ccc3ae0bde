#include "solving/closure/label_tables.hpp"

namespace qcn {

LabelRanks::LabelRanks(const CalculusData& calculus) : looseness_(calculus.size(), 1) {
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

NarrowLabelFacts::NarrowLabelFacts(const CalculusData& calculus) : facts_(std::size_t{1} << calculus.size()) {
  const auto& rank = calculus.derived<LabelRanks>();
  std::vector<std::uint64_t> looseness(facts_.size());
  for (std::size_t bits = 1; bits < facts_.size(); ++bits) {
    const auto lowest = static_cast<BaseRelation>(std::countr_zero(bits));
    const std::size_t rest = bits & (bits - 1);
    looseness[bits] = looseness[rest] + rank.looseness(lowest);
    facts_[bits] = {facts_[rest].converse | NarrowRelation::only(calculus.base(lowest).converse),
                    static_cast<std::uint16_t>(rank.of_looseness(looseness[bits]))};
  }
}

}  // namespace qcn
