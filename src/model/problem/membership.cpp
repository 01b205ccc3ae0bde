#include "model/problem/membership.hpp"

#include <algorithm>
#include <unordered_map>

#include "base/utility/sorted_set.hpp"

namespace qcn {
namespace {

std::vector<std::uint32_t> member_of_each(const NetworkData& network) {
  std::vector<std::uint32_t> member_of;
  std::vector<std::uint32_t> member_of_group(network.group_count(), Membership::hard);
  std::uint32_t count = 0;
  for (const ConstraintData& constraint : network.constraints()) {
    if (constraint.hard || constraint.group == ConstraintData::no_group) {
      member_of.push_back(constraint.hard ? Membership::hard : count++);
      continue;
    }
    std::uint32_t& member = member_of_group[constraint.group];
    if (member == Membership::hard) member = count++;
    member_of.push_back(member);
  }
  return member_of;
}

std::vector<std::uint32_t> member_of_each(const Formula& formula) {
  std::vector<std::uint32_t> member_of;
  if (!formula.has_groups) {
    std::uint32_t count = 0;
    for (const Formula::Clause& clause : formula.clauses)
      member_of.push_back(formula.has_weights && clause.hard ? Membership::hard : count++);
    return member_of;
  }
  std::unordered_map<std::uint32_t, std::uint32_t> member_of_group{{0, Membership::hard}};
  for (const Formula::Clause& clause : formula.clauses) {
    member_of.push_back(
        member_of_group.try_emplace(clause.group, static_cast<std::uint32_t>(member_of_group.size() - 1))
            .first->second);
  }
  return member_of;
}

std::uint32_t count_members(const std::vector<std::uint32_t>& member_of) {
  std::uint32_t count = 0;
  for (const std::uint32_t member : member_of)
    count = member == Membership::hard ? count : std::max(count, member + 1);
  return count;
}

}  // namespace

Membership::Membership(const NetworkData& network) : Membership(member_of_each(network)) {}

Membership::Membership(const Formula& formula) : Membership(member_of_each(formula)) {}

Membership::Membership(std::vector<std::uint32_t> member_of)
    : member_of_(std::move(member_of)), size_(count_members(member_of_)), items_(size_ + 1, [&](auto add) {
        for (std::uint32_t item = 0; item < member_of_.size(); ++item)
          add(std::min(member_of_[item], size_), item);
      }) {}

Membership Membership::each_apart(std::size_t count, std::size_t hard_count) {
  std::vector<std::uint32_t> member_of(count, hard);
  std::iota(member_of.begin() + static_cast<std::ptrdiff_t>(hard_count), member_of.end(), 0);
  return Membership(std::move(member_of));
}

Members Membership::members_of(const std::vector<std::uint32_t>& items) const {
  std::vector<std::uint32_t> members;
  for (const std::uint32_t item : items) {
    if (member_of_[item] != hard) members.push_back(member_of_[item]);
  }
  return sorted_set(std::move(members));
}

std::vector<std::uint32_t> Membership::items_of(const Members& members) const {
  std::vector<std::uint32_t> chosen;
  for (const std::uint32_t member : members) {
    for (const std::uint32_t item : items(member)) chosen.push_back(item);
  }
  if (!std::ranges::is_sorted(chosen)) std::ranges::sort(chosen);
  return chosen;
}

std::vector<std::uint32_t> Membership::items_with_hard(const Members& members) const {
  std::vector<std::uint32_t> chosen;
  std::ranges::merge(items_of(members), hard_items(), std::back_inserter(chosen));
  return chosen;
}

std::vector<std::uint32_t> Membership::items_without(const Members& members) const {
  std::vector<std::uint32_t> kept;
  for (std::uint32_t item = 0; item < member_of_.size(); ++item) {
    if (!std::ranges::binary_search(members, member_of_[item])) kept.push_back(item);
  }
  return kept;
}

}  // namespace qcn
