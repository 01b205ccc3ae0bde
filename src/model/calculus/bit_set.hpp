#pragma once

#include <array>
#include <bit>
#include <cstddef>
#include <cstdint>
#include <iterator>
#include <limits>

namespace qcn {

// A set of small numbers. Unlike std::bitset it gives its words and iterates over its members.
template <class WordType, std::size_t WordCount>
class BitSet {
 public:
  using Word = WordType;
  static constexpr std::size_t word_count = WordCount;
  static constexpr unsigned word_bits = std::numeric_limits<Word>::digits;
  static constexpr unsigned capacity = word_bits * word_count;

  class Iterator {
   public:
    explicit constexpr Iterator(const BitSet& set) : set_(&set), left_(set.words_[0]) { skip_empty_words(); }
    constexpr unsigned operator*() const {
      return word_ * word_bits + static_cast<unsigned>(std::countr_zero(left_));
    }
    constexpr Iterator& operator++() {
      left_ &= static_cast<Word>(left_ - 1);
      skip_empty_words();
      return *this;
    }
    constexpr bool operator==(std::default_sentinel_t /*end*/) const { return left_ == 0; }

   private:
    constexpr void skip_empty_words() {
      while (left_ == 0 && word_ + 1 < word_count) left_ = set_->words_[++word_];
    }

    const BitSet* set_;
    Word left_;
    unsigned word_ = 0;
  };

  constexpr BitSet() = default;
  explicit constexpr BitSet(Word low_word) : words_{low_word} {}

  // Converts from a set of another width. Members that do not fit are dropped.
  template <class OtherWord, std::size_t OtherCount>
  explicit constexpr BitSet(const BitSet<OtherWord, OtherCount>& other) {
    for (std::size_t i = 0; i < word_count && i < OtherCount; ++i)
      words_[i] = static_cast<Word>(other.word(i));
  }

  static constexpr BitSet only(unsigned member) {
    BitSet set;
    set.insert(member);
    return set;
  }

  static constexpr BitSet all_below(unsigned bound) {
    BitSet set;
    for (unsigned member = 0; member < bound; ++member) set.insert(member);
    return set;
  }

  constexpr void insert(unsigned member) {
    words_[member / word_bits] |= static_cast<Word>(Word{1} << member % word_bits);
  }

  [[nodiscard]] constexpr bool contains(unsigned member) const {
    return (words_[member / word_bits] >> member % word_bits & 1) != 0;
  }
  [[nodiscard]] constexpr bool empty() const { return *this == BitSet(); }
  [[nodiscard]] constexpr bool within(const BitSet& other) const { return (*this & other) == *this; }
  [[nodiscard]] constexpr bool intersects(const BitSet& other) const { return !(*this & other).empty(); }
  [[nodiscard]] constexpr unsigned first() const { return *begin(); }

  [[nodiscard]] constexpr unsigned size() const {
    unsigned count = 0;
    for (const Word word : words_) {
      // Empty words are skipped, since popcount is a library call on plain x86-64.
      if (word != 0) count += static_cast<unsigned>(std::popcount(word));
    }
    return count;
  }

  [[nodiscard]] constexpr Word word(std::size_t index = 0) const { return words_[index]; }
  [[nodiscard]] constexpr const Word* data() const { return words_.data(); }
  [[nodiscard]] constexpr Word* data() { return words_.data(); }
  constexpr void set_word(std::size_t index, Word word) { words_[index] = word; }

  [[nodiscard]] constexpr Iterator begin() const { return Iterator(*this); }
  [[nodiscard]] constexpr std::default_sentinel_t end() const { return {}; }

  constexpr BitSet& operator&=(const BitSet& other) {
    for (std::size_t i = 0; i < word_count; ++i) words_[i] &= other.words_[i];
    return *this;
  }
  constexpr BitSet& operator|=(const BitSet& other) {
    for (std::size_t i = 0; i < word_count; ++i) words_[i] |= other.words_[i];
    return *this;
  }
  constexpr BitSet& operator-=(const BitSet& other) {
    for (std::size_t i = 0; i < word_count; ++i) words_[i] &= static_cast<Word>(~other.words_[i]);
    return *this;
  }

  friend constexpr BitSet operator&(BitSet a, const BitSet& b) { return a &= b; }
  friend constexpr BitSet operator|(BitSet a, const BitSet& b) { return a |= b; }
  friend constexpr BitSet operator-(BitSet a, const BitSet& b) { return a -= b; }
  friend constexpr bool operator==(const BitSet& a, const BitSet& b) {
    Word differing = 0;
    for (std::size_t i = 0; i < word_count; ++i) differing |= static_cast<Word>(a.words_[i] ^ b.words_[i]);
    return differing == 0;
  }
  friend constexpr bool operator<(const BitSet& a, const BitSet& b) { return a.words_ < b.words_; }

 private:
  std::array<Word, word_count> words_{};
};

}  // namespace qcn
