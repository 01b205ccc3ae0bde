#pragma once

#include <cstddef>
#include <cstdint>
#include <numeric>
#include <span>
#include <vector>

namespace qcn {

// Items grouped by a small key, in one array: adjacency lists that never change.
template <class Item>
class Buckets {
 public:
  // `produce(add)` calls add(key, item) for each item. It is run twice, to count and then to place them.
  template <class Produce>
  Buckets(std::size_t key_count, Produce produce) : starts_(key_count + 2) {
    produce([&](std::size_t key, const Item& /*item*/) { ++starts_[key + 2]; });
    std::partial_sum(starts_.begin(), starts_.end(), starts_.begin());
    items_.resize(starts_.back());
    produce([&](std::size_t key, const Item& item) { items_[starts_[key + 1]++] = item; });
  }

  [[nodiscard]] std::span<const Item> operator[](std::size_t key) const {
    return {items_.data() + starts_[key], items_.data() + starts_[key + 1]};
  }
  // All the items, by key and then in the order in which they were added.
  [[nodiscard]] const std::vector<Item>& items() const { return items_; }

 private:
  std::vector<std::uint32_t> starts_;
  std::vector<Item> items_;
};

}  // namespace qcn
