#pragma once

#include <cstdint>
#include <memory>
#include <utility>

#include "base/graph/graph.hpp"
#include "model/calculus/relation.hpp"

namespace qcn {

// From one vertex, a set of base relations for each other vertex. Only the sets that are not empty take
// memory. It is a hash table with linear probing, of 16 bytes and one small array, since a network may have
// millions of rows.
template <class Label>
class SparseRow {
 public:
  [[nodiscard]] std::uint32_t size() const { return size_; }

  [[nodiscard]] Label get(Vertex other) const { return size_ == 0 ? Label() : slots_[find(other)].relations; }

  // `relations` is not empty.
  void set(Vertex other, Label relations) {
    if (4 * size_ >= 3 * capacity_) grow();
    Slot& slot = slots_[find(other)];
    size_ += slot.relations.empty() ? 1U : 0U;
    slot = {other, relations};
  }

  void set_or_erase(Vertex other, Label relations) {
    relations.empty() ? erase(other) : set(other, relations);
  }

  void erase(Vertex other) {
    if (size_ == 0) return;
    std::uint32_t hole = find(other);
    if (slots_[hole].relations.empty()) return;
    --size_;
    // Later entries move up, so that no search ends at the hole.
    for (std::uint32_t at = wrapped(hole + 1); !slots_[at].relations.empty(); at = wrapped(at + 1)) {
      if (wrapped(at - home(slots_[at].other)) >= wrapped(at - hole))
        slots_[std::exchange(hole, at)] = slots_[at];
    }
    slots_[hole] = {};
  }

  // Calls visit(other, relations), which must not change this row.
  template <class Visit>
  void for_each(Visit visit) const {
    for (std::uint32_t at = 0; at < capacity_; ++at) {
      if (!slots_[at].relations.empty()) visit(slots_[at].other, slots_[at].relations);
    }
  }

 private:
  struct Slot {
    Vertex other = 0;
    Label relations;
  };

  [[nodiscard]] std::uint32_t wrapped(std::uint32_t index) const { return index & (capacity_ - 1); }
  [[nodiscard]] std::uint32_t home(Vertex other) const {
    return wrapped(static_cast<std::uint32_t>(other * 0x9E3779B97F4A7C15U >> 32U));
  }
  [[nodiscard]] std::uint32_t find(Vertex other) const {
    std::uint32_t at = home(other);
    while (!slots_[at].relations.empty() && slots_[at].other != other) at = wrapped(at + 1);
    return at;
  }

  void grow() {
    SparseRow larger;
    larger.capacity_ = capacity_ == 0 ? 8 : 2 * capacity_;
    larger.slots_ = std::make_unique<Slot[]>(larger.capacity_);
    for_each([&](Vertex other, Label relations) { larger.slots_[larger.find(other)] = {other, relations}; });
    larger.size_ = size_;
    *this = std::move(larger);
  }

  std::unique_ptr<Slot[]> slots_;
  std::uint32_t capacity_ = 0;
  std::uint32_t size_ = 0;
};

}  // namespace qcn
