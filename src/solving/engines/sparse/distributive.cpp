#include "solving/engines/sparse/distributive.hpp"

#include <algorithm>

#include "solving/closure/label_product.hpp"
#include "solving/closure/label_tables.hpp"

namespace qcn::sparse {

GeneratedSubalgebra::GeneratedSubalgebra(const CalculusData& calculus)
    : loosest_members_(std::size_t{1} << calculus.size()) {
  const auto& compose = calculus.derived<Composition>();
  const auto add = [&](NarrowRelation label) {
    if (!label.empty() && std::ranges::count(members_, label) == 0) members_.push_back(label);
  };
  add(NarrowRelation(calculus.universal()));
  for (const BaseRelation base : calculus.universal()) add(NarrowRelation::only(base));
  for (std::size_t newer = 0; newer < members_.size(); ++newer) {
    for (std::size_t older = 0; older <= newer; ++older) {
      const auto [a, b] = std::pair(members_[newer], members_[older]);
      for (const NarrowRelation made : {compose(a, b), compose(b, a), a & b}) add(made);
    }
  }
  const auto looseness = [&ranks = calculus.derived<LabelRanks>()](NarrowRelation label) {
    std::uint64_t sum = 0;
    for (const BaseRelation base : label) sum += ranks.looseness(base);
    return sum;
  };
  std::ranges::stable_sort(members_, std::greater(), looseness);
  for (std::size_t bits = 1; bits < loosest_members_.size(); ++bits) {
    const NarrowRelation label(static_cast<std::uint16_t>(bits));
    loosest_members_[bits] =
        *std::ranges::find_if(members_, [&](NarrowRelation member) { return member.within(label); });
  }
}

NarrowRelation GeneratedSubalgebra::loosest_base(NarrowRelation label) const {
  return *std::ranges::find_if(
      members_, [&](NarrowRelation member) { return member.within(label) && member.size() == 1; });
}

}  // namespace qcn::sparse
