#pragma once

#include <algorithm>
#include <vector>

namespace qcn {

template <class Item>
std::vector<Item> sorted_set(std::vector<Item> items) {
  std::sort(items.begin(), items.end());
  items.erase(std::unique(items.begin(), items.end()), items.end());
  return items;
}

}  // namespace qcn
