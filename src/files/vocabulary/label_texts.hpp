#pragma once

#include <functional>
#include <string>
#include <unordered_map>

#include "model/network/network.hpp"

namespace qcn {

// Spells each distinct label of a network once. A closed network has millions of statements and few labels.
class LabelTexts {
 public:
  // The network must outlive this.
  LabelTexts(const NetworkData& network, std::function<std::string(const Relation&)> spell)
      : network_(&network), spell_(std::move(spell)) {}

  const std::string& of(ConstraintIndex index) {
    const Words words = network_->relations().words(index, 1);
    if (last_text_ != nullptr && Equal()(words, last_words_)) return *last_text_;
    const auto [entry, is_new] = texts_.try_emplace(words);
    if (is_new) entry->second = spell_(network_->relation(index));
    last_words_ = words;
    return *(last_text_ = &entry->second);
  }

 private:
  using Words = std::span<const std::uint64_t>;

  struct Hash {
    std::size_t operator()(Words words) const {
      std::size_t hash = 0;
      for (const std::uint64_t word : words) hash = hash * 0x9E3779B97F4A7C15U + word;
      return hash;
    }
  };
  struct Equal {
    bool operator()(Words a, Words b) const {
      return a[0] == b[0] && (a.size() == 1 || std::ranges::equal(a, b));
    }
  };

  const NetworkData* network_;
  std::function<std::string(const Relation&)> spell_;
  std::unordered_map<Words, std::string, Hash, Equal> texts_;
  Words last_words_;
  const std::string* last_text_ = nullptr;
};

}  // namespace qcn
