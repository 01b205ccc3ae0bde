#include "calculus/relation_class.hpp"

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
  // Most relations end in empty words, so sizes are counted once, not in every comparison.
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
  // Some part holds a relation's lowest base relation, so only the members that start there are tried.
  std::vector<std::vector<unsigned>> starting_at(base_count_);
  for (const Relation& member : listed_) {
    if (member.size() > 1) starting_at[member.first()].push_back(static_cast<unsigned>(member.word()));
  }
  for (unsigned base = 0; base < base_count_; ++base) starting_at[base].push_back(1U << base);

  // Fewer parts first, then larger ones (by the sum of squared sizes), which constrain least.
  constexpr unsigned part_cost = 1024;
  std::vector<unsigned> cost(relation_count, ~0U);
  cost[0] = 0;
  first_parts_.resize(relation_count);
  for (unsigned relation = 1; relation < relation_count; ++relation) {
    for (const unsigned part : starting_at[static_cast<unsigned>(std::countr_zero(relation))]) {
      if ((part & ~relation) != 0) continue;
      const auto size = static_cast<unsigned>(std::popcount(part));
      const unsigned total = cost[relation & ~part] + part_cost - size * size;
      if (total >= cost[relation]) continue;
      cost[relation] = total;
      first_parts_[relation] = NarrowRelation(static_cast<std::uint16_t>(part));
    }
  }
  partitioned_ = true;
}

}  // namespace qcn
