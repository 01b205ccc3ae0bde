#pragma once

#include <cstddef>
#include <cstdint>
#include <string_view>
#include <utility>
#include <vector>

namespace qcn {

// SplitMix64 with its own distributions: those of the standard library differ between platforms.
class Random {
 public:
  // Each stream of a seed is independent, so instance 900 needs no draws for the 899 before it.
  explicit Random(std::uint64_t seed, std::uint64_t stream = 0) : state_(mixed(mixed(seed) + stream)) {}

  std::uint64_t next() { return mixed(state_ += 0x9E3779B97F4A7C15U); }

  // Uniform in [0, bound).
  template <class Integer>
  Integer below(Integer bound) {
    const auto range = static_cast<std::uint64_t>(bound);
    const std::uint64_t biased = (0 - range) % range;
    std::uint64_t draw = next();
    while (draw < biased) draw = next();
    return static_cast<Integer>(draw % range);
  }

  bool chance(double probability) { return static_cast<double>(next() >> 11U) < probability * 0x1p53; }

  template <class Items>
  const auto& pick(const Items& items) {
    return items[below(items.size())];
  }

  template <class Item>
  void shuffle(std::vector<Item>& items) {
    for (std::size_t left = items.size(); left > 1; --left) std::swap(items[left - 1], items[below(left)]);
  }

 private:
  static std::uint64_t mixed(std::uint64_t bits) {
    bits = (bits ^ bits >> 30U) * 0xBF58476D1CE4E5B9U;
    bits = (bits ^ bits >> 27U) * 0x94D049BB133111EBU;
    return bits ^ bits >> 31U;
  }

  std::uint64_t state_;
};

// A hash that is the same on every platform, unlike std::hash. Pass an earlier result as `hash` to continue
// it.
inline std::uint64_t stable_hash(std::string_view text, std::uint64_t hash = 0) {
  for (const char c : text) hash = Random(hash, static_cast<unsigned char>(c)).next();
  return hash;
}

}  // namespace qcn
