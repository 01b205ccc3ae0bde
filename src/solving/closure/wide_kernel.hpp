#pragma once

#include <memory>

#include "base/vectors/vector_target.hpp"
#include "solving/closure/closure.hpp"
#include "solving/closure/wide_tables.hpp"

namespace qcn {

// The rows of the labels that were composed lately. A search meets the same labels again and again.
template <class Label>
class RecentRows {
 public:
  struct Entry {
    Label label;     // empty while the entry is unused
    Label known;     // the base relations whose entries in the row have been worked out
    Label absorbed;  // those of them with which the label composes to everything
  };

  explicit RecentRows(const CompositionRows& rows)
      : stride_(rows.row_size() + CompositionRows::padding),
        entries_(std::clamp<std::size_t>(std::bit_floor(words_kept / stride_), 4, 1024)),
        rows_(std::make_unique_for_overwrite<std::uint64_t[]>(entries_.size() * stride_)) {}

  // The one place where this label may be kept.
  [[nodiscard]] std::size_t place_of(const Label& label) const {
    std::uint64_t hash = 0;
    for (std::size_t word = 0; word < Label::word_count; ++word)
      hash = (std::rotl(hash, 29) ^ label.word(word)) * 0x9E3779B97F4A7C15U;
    return hash >> 48U & (entries_.size() - 1);
  }
  [[nodiscard]] Entry& entry(std::size_t place) { return entries_[place]; }
  [[nodiscard]] std::uint64_t* row(const Entry& entry) {
    return &rows_[static_cast<std::size_t>(&entry - entries_.data()) * stride_];
  }

 private:
  static constexpr std::size_t words_kept = 1U << 17U;

  std::size_t stride_;
  std::vector<Entry> entries_;
  std::unique_ptr<std::uint64_t[]> rows_;
};

// The kernel for any number of base relations, in vector instructions. Label is WideRelation or Relation.
template <class LabelType>
class WideKernel {
 public:
  using Label = LabelType;
  static constexpr std::uint64_t work_of_a_block = 150 * Label::word_count;

  WideKernel(const CalculusData& calculus, Vertex vertex_count, VectorTarget target)
      : facts_(&calculus.derived<WideLabelFacts<Label>>()),
        rows_(&calculus.derived<CompositionRows>()),
        base_count_(calculus.size()),
        universal_(calculus.universal()),
        stride_(vertex_count),
        labels_(stride_ * stride_, universal_),
        recent_(*rows_),
        target_(target) {}

  [[nodiscard]] const Label& get(Edge edge) const { return labels_[edge.from * stride_ + edge.to]; }

  void set(Edge edge, const Label& label, const Label& converse) {
    labels_[edge.from * stride_ + edge.to] = label;
    labels_[edge.to * stride_ + edge.from] = converse;
  }

  // One block of a row.
  struct Cells {
    WideKernel* kernel;
    Vertex row;
    Vertex first;

    [[nodiscard]] const Label& get(unsigned lane) const { return kernel->get({row, first + lane}); }
    void set(unsigned lane, const Label& label, const Label& converse) const {
      kernel->set({row, first + lane}, label, converse);
    }
  };

  [[nodiscard]] Cells cells(Vertex row, std::size_t block) {
    return {this, row, static_cast<Vertex>(block * AdjacencyBits::block_size)};
  }

  [[nodiscard, gnu::always_inline]] LabelFacts<Label> facts(const Label& label) const {
    return (*facts_)(label);
  }

  static bool propagate(Closure<WideKernel>& closure);

  // The rest is for the revision loop.
  [[nodiscard]] unsigned base_count() const { return base_count_; }
  [[nodiscard]] const Label& universal() const { return universal_; }
  [[nodiscard]] const CompositionRows& rows() const { return *rows_; }
  [[nodiscard]] RecentRows<Label>& recent_rows() const { return recent_; }
  // Room for what two blocks of labels lose.
  [[nodiscard]] Label* losses() const { return losses_.data(); }

 private:
  const WideLabelFacts<Label>* facts_;
  const CompositionRows* rows_;
  unsigned base_count_;
  Label universal_;
  std::size_t stride_;
  std::vector<Label> labels_;
  mutable RecentRows<Label> recent_;
  mutable std::vector<Label> losses_ = std::vector<Label>(2 * AdjacencyBits::block_size);
  VectorTarget target_;
};

template <>
bool WideKernel<WideRelation>::propagate(Closure<WideKernel>& closure);
template <>
bool WideKernel<Relation>::propagate(Closure<WideKernel>& closure);

}  // namespace qcn
