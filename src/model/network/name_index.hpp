#pragma once

#include <cstdint>
#include <optional>
#include <string>
#include <string_view>
#include <vector>

#include "base/text/text.hpp"

namespace qcn {

// Finds a name's place in a list that the caller keeps. Reading a large file is mostly such look-ups, so this
// is one flat table with no copy of the names.
class NameIndex {
 public:
  [[nodiscard]] std::optional<std::uint32_t> find(std::string_view name,
                                                  const std::vector<std::string>& names) const {
    const std::uint32_t hash = hash_of(name);
    for (std::size_t at = hash; !slots_.empty(); ++at) {
      const Slot& slot = slots_[at & (slots_.size() - 1)];
      if (slot.place == unused) break;
      if (slot.hash == hash && names[slot.place] == name) return slot.place;
    }
    return std::nullopt;
  }

  // The name must be new. If this throws, nothing has changed.
  void add(std::string_view name, std::uint32_t place) {
    if (2 * count_ >= slots_.size()) {
      std::vector<Slot> larger(std::max<std::size_t>(16, 2 * slots_.size()));
      for (const Slot slot : slots_) {
        if (slot.place != unused) put(slot, larger);
      }
      slots_ = std::move(larger);
    }
    put({hash_of(name), place}, slots_);
    ++count_;
  }

 private:
  static constexpr std::uint32_t unused = ~0U;

  struct Slot {
    std::uint32_t hash = 0;
    std::uint32_t place = unused;
  };

  static std::uint32_t hash_of(std::string_view name) { return static_cast<std::uint32_t>(TextHash()(name)); }

  static void put(Slot slot, std::vector<Slot>& slots) {
    std::size_t at = slot.hash;
    while (slots[at & (slots.size() - 1)].place != unused) ++at;
    slots[at & (slots.size() - 1)] = slot;
  }

  std::vector<Slot> slots_;  // a power of two of them, at most half in use
  std::size_t count_ = 0;
};

}  // namespace qcn
