#pragma once

#include <cstdint>
#include <vector>

#include "base/graph/buckets.hpp"
#include "model/network/network.hpp"
#include "qcn/formula.hpp"

namespace qcn {

// What a conflict or a repair is made of: each constraint or clause that is not hard, or each group of them.
// Members are numbered from 0 in the order of their first line.
class Members {
 public:
  static constexpr std::uint32_t hard = ~0U;

  explicit Members(const NetworkData& network);
  explicit Members(const Formula& formula);
  // For each constraint or clause, its member or `hard`.
  explicit Members(std::vector<std::uint32_t> member_of);
  // Of so many items the first few are hard, and each other one is a member by itself.
  static Members each_apart(std::size_t count, std::size_t hard_count = 0);

  [[nodiscard]] std::uint32_t size() const { return size_; }
  [[nodiscard]] std::uint32_t member_of(std::uint32_t item) const { return member_of_[item]; }
  // As indices of constraints or clauses.
  [[nodiscard]] std::span<const std::uint32_t> items(std::uint32_t member) const { return items_[member]; }
  [[nodiscard]] std::span<const std::uint32_t> hard_items() const { return items_[size_]; }
  // The members that these items belong to, sorted. Hard items belong to none.
  [[nodiscard]] std::vector<std::uint32_t> members_of(const std::vector<std::uint32_t>& items) const;
  // Those of these members, in input order.
  [[nodiscard]] std::vector<std::uint32_t> items_of(const std::vector<std::uint32_t>& members) const;
  [[nodiscard]] std::vector<std::uint32_t> items_with_hard(const std::vector<std::uint32_t>& members) const;
  // All but those of these members, in input order.
  [[nodiscard]] std::vector<std::uint32_t> items_without(const std::vector<std::uint32_t>& members) const;

 private:
  std::vector<std::uint32_t> member_of_;
  std::uint32_t size_;
  Buckets<std::uint32_t> items_;
};

}  // namespace qcn
