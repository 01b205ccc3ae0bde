#include "model/calculus/relation_class.hpp"

#include <algorithm>
#include <bit>
#include <utility>

namespace qcn {
namespace {

bool comes_earlier(const Relation& a, const Relation& b) {
  const unsigned a_size = a.size();
  const unsigned b_size = b.size();
  return a_size != b_size ? a_size > b_size : a < b;
}

}  // namespace

RelationClass::RelationClass(std::string name, std::vector<Relation> listed, unsigned base_count,
                             bool decided_by_closure)
    : name_(std::move(name)),
      listed_(std::move(listed)),
      base_count_(base_count),
      decided_by_closure_(decided_by_closure),
      partitioned_(listed_.empty() || base_count > NarrowRelation::capacity) {
  // Sorting by size first counts each relation once and not in every comparison, which is slow over its many
  // empty words.
  std::vector<std::vector<Relation>> by_size(base_count + 1);
  for (const Relation& relation : listed_) by_size[base_count - relation.size()].push_back(relation);
  listed_.clear();
  for (std::vector<Relation>& same_size : by_size) {
    std::sort(same_size.begin(), same_size.end());
    listed_.insert(listed_.end(), same_size.begin(), std::unique(same_size.begin(), same_size.end()));
  }
}

bool RelationClass::contains(const Relation& relation) const {
  return relation.size() <= 1 || std::binary_search(listed_.begin(), listed_.end(), relation, comes_earlier);
}

Relation RelationClass::largest_member_within(const Relation& relation) const {
  const auto found =
      std::ranges::find_if(listed_, [&](const Relation& member) { return member.within(relation); });
  return found != listed_.end() && !found->empty() ? *found : Relation::only(relation.first());
}

void RelationClass::find_fewest_parts() const {
  const std::scoped_lock lock(partition_mutex_);
  if (partitioned_) return;
  const unsigned relation_count = 1U << base_count_;
  // The best partition has the fewest parts, and then the largest (by the sum of squared sizes), since large
  // parts constrain least. One number ranks a choice: its cost, then its first part's size, larger first,
  // then that part itself.
  constexpr std::uint64_t not_a_member = std::uint64_t{1} << 62U;
  const auto as_first_part = [](std::uint64_t part) {
    const auto size = static_cast<std::uint64_t>(std::popcount(part));
    return (1024 - size * size) << 32U | (16 - size) << 16U | part;
  };
  std::vector<std::uint64_t> part_rank(relation_count, not_a_member);
  for (const Relation& member : listed_) part_rank[member.word()] = as_first_part(member.word());
  for (unsigned base = 0; base < base_count_; ++base) part_rank[1U << base] = as_first_part(1U << base);

  std::vector<std::uint64_t> cost(relation_count);
  first_parts_.resize(relation_count);
  for (unsigned relation = 1; relation < relation_count; ++relation) {
    // Some part must hold the lowest base relation, so only parts that hold it are tried as the first.
    const unsigned others = relation & (relation - 1);
    std::uint64_t best = part_rank[relation];
    for (unsigned rest = others; rest != 0; rest = (rest - 1) & others)
      best = std::min(best, cost[rest] + part_rank[relation ^ rest]);
    cost[relation] = best >> 32U << 32U;
    first_parts_[relation] = NarrowRelation(static_cast<std::uint16_t>(best));
  }
  partitioned_ = true;
}

}  // namespace qcn
