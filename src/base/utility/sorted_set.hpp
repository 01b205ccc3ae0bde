#pragma once

#include <algorithm>
#include <cstdint>
#include <vector>

namespace qcn {

template <class Item>
std::vector<Item> sorted_set(std::vector<Item> items) {
  std::sort(items.begin(), items.end());
  items.erase(std::unique(items.begin(), items.end()), items.end());
  return items;
}

// The index of `item`, which `sorted` holds.
template <class Item>
std::uint32_t index_in(const std::vector<Item>& sorted, const Item& item) {
  return static_cast<std::uint32_t>(std::lower_bound(sorted.begin(), sorted.end(), item) - sorted.begin());
}

}  // namespace qcn
