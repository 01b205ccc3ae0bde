#pragma once

#include <cstdint>
#include <vector>

#include "base/graph/buckets.hpp"
#include "base/utility/member.hpp"
#include "model/network/network.hpp"
#include "qcn/formula.hpp"

namespace qcn {

// Says which member each item belongs to, where an item is a constraint or a clause. Members are numbered in
// the order of their first item.
class Membership {
 public:
  static constexpr std::uint32_t hard = ~0U;

  explicit Membership(const NetworkData& network);
  explicit Membership(const Formula& formula);
  // `member_of` has each item's member, or `hard`.
  explicit Membership(std::vector<std::uint32_t> member_of);
  // Of `count` items, the first `hard_count` are hard, and each other one is a member by itself.
  static Membership each_apart(std::size_t count, std::size_t hard_count = 0);

  [[nodiscard]] std::uint32_t size() const { return size_; }
  [[nodiscard]] std::uint32_t member_of(std::uint32_t item) const { return member_of_[item]; }
  // A member's items, as indices of constraints or clauses.
  [[nodiscard]] std::span<const std::uint32_t> items(Member member) const { return items_[member]; }
  [[nodiscard]] std::span<const std::uint32_t> hard_items() const { return items_[size_]; }
  // The members that these items belong to, sorted. Hard items belong to none.
  [[nodiscard]] Members members_of(const std::vector<std::uint32_t>& items) const;
  // The items of these members, in input order.
  [[nodiscard]] std::vector<std::uint32_t> items_of(const Members& members) const;
  [[nodiscard]] std::vector<std::uint32_t> items_with_hard(const Members& members) const;
  // All the items except those of these members, in input order.
  [[nodiscard]] std::vector<std::uint32_t> items_without(const Members& members) const;

 private:
  std::vector<std::uint32_t> member_of_;
  std::uint32_t size_;
  Buckets<std::uint32_t> items_;
};

}  // namespace qcn
