#pragma once

#include <algorithm>
#include <cstddef>
#include <cstdint>
#include <span>
#include <vector>

#include "model/calculus/bit_set.hpp"
#include "qcn/calculus.hpp"

namespace qcn {

// A set of base relations of any calculus.
using Relation = BitSet<std::uint64_t, 16>;

// A relation of a calculus small enough for tables indexed by whole relations, and for the vector kernel.
using NarrowRelation = BitSet<std::uint16_t, 1>;

constexpr unsigned max_base_relations = Relation::capacity;

// Many relations of one calculus, each in no more words than that calculus needs.
class RelationList {
 public:
  explicit RelationList(unsigned base_count = 1, std::size_t size = 0)
      : stride_((base_count + 63) / 64), words_(stride_ * size) {}

  [[nodiscard]] std::size_t size() const { return words_.size() / stride_; }

  template <class Label = Relation>
  [[nodiscard]] Label get(std::size_t index) const {
    Label label;
    for (std::size_t i = 0; i < std::min(stride_, Label::word_count); ++i) {
      label.set_word(i, static_cast<typename Label::Word>(words_[index * stride_ + i]));
    }
    return label;
  }

  // The words of so many relations from this one on.
  [[nodiscard]] std::span<const std::uint64_t> words(std::size_t first, std::size_t count) const {
    return std::span(words_).subspan(first * stride_, count * stride_);
  }

  [[nodiscard]] bool holds(std::size_t index, BaseRelation base) const {
    return (words_[index * stride_ + base / 64] >> base % 64 & 1U) != 0;
  }

  [[nodiscard]] bool intersects(std::size_t index, const Relation& relation) const {
    std::uint64_t common = 0;
    for (std::size_t i = 0; i < stride_; ++i) common |= words_[index * stride_ + i] & relation.word(i);
    return common != 0;
  }

  void set(std::size_t index, const Relation& relation) {
    for (std::size_t i = 0; i < stride_; ++i) words_[index * stride_ + i] = relation.word(i);
  }

  template <class Label>
  void add_to(std::size_t index, const Label& label) {
    for (std::size_t i = 0; i < std::min(stride_, Label::word_count); ++i)
      words_[index * stride_ + i] |= label.word(i);
  }

  // Intersects the relation at `index` with one of another list. False if that leaves it empty.
  bool narrow(std::size_t index, const RelationList& other, std::size_t other_index) {
    std::uint64_t left = 0;
    for (std::size_t i = 0; i < stride_; ++i)
      left |= words_[index * stride_ + i] &= other.words_[other_index * stride_ + i];
    return left != 0;
  }
  [[nodiscard]] bool equals(std::size_t index, const Relation& relation) const {
    for (std::size_t i = 0; i < stride_; ++i) {
      if (words_[index * stride_ + i] != relation.word(i)) return false;
    }
    return true;
  }
  void reserve(std::size_t count) { words_.reserve(count * stride_); }

  void push_back(const Relation& relation) {
    if (stride_ == 1) return words_.push_back(relation.word());
    words_.insert(words_.end(), relation.data(), relation.data() + stride_);
  }

  // The relations at `indices`, in that order.
  [[nodiscard]] RelationList gather(std::span<const std::uint32_t> indices) const {
    RelationList gathered(static_cast<unsigned>(stride_ * 64), indices.size());
    for (std::size_t at = 0; at < indices.size(); ++at) {
      for (std::size_t i = 0; i < stride_; ++i)
        gathered.words_[at * stride_ + i] = words_[indices[at] * stride_ + i];
    }
    return gathered;
  }

  bool operator==(const RelationList&) const = default;

 private:
  std::size_t stride_;
  std::vector<std::uint64_t> words_;
};

}  // namespace qcn
