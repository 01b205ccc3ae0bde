#pragma once

#include <array>
#include <cstddef>
#include <vector>

#include "solving/closure/closure.hpp"

namespace qcn {

// The general kernel: a plain matrix of labels of any width.
template <class LabelType>
class ScalarKernel {
 public:
  using Label = LabelType;
  static constexpr std::uint64_t work_of_a_block = 1000 * Label::word_count;

  ScalarKernel(const CalculusData& calculus, Vertex vertex_count)
      : calculus_(&calculus),
        rank_(&calculus.derived<LabelRanks>()),
        stride_(vertex_count),
        labels_(stride_ * stride_, Label(calculus.universal())) {}

  [[nodiscard]] const Label& get(Edge edge) const { return labels_[edge.from * stride_ + edge.to]; }

  void set(Edge edge, const Label& label, const Label& converse) {
    labels_[edge.from * stride_ + edge.to] = label;
    labels_[edge.to * stride_ + edge.from] = converse;
  }

  [[nodiscard]] LabelFacts<Label> facts(const Label& label) const {
    return {calculus_->converse(label), static_cast<std::uint16_t>((*rank_)(label))};
  }

  static bool propagate(Closure<ScalarKernel>& closure) {
    const ScalarKernel& kernel = closure.kernel();
    Composer forward(*kernel.calculus_);
    Composer backward(*kernel.calculus_);
    Tightened from_row;
    Tightened to_row;
    Edge edge{};
    for (Label label; closure.take_waiting(edge, label);) {
      forward.fix_left(label);
      backward.fix_left(kernel.get({edge.to, edge.from}));
      for (std::size_t block = 0; block < closure.adjacency().blocks(); ++block) {
        const std::uint64_t thirds = closure.adjacency().common_neighbours(edge, block);
        const std::uint64_t from_changed = kernel.tighten(edge, forward, block, thirds, from_row);
        const std::uint64_t to_changed =
            kernel.tighten({edge.to, edge.from}, backward, block, thirds, to_row);
        if (!closure.narrow_block(edge, edge.from, block, from_changed,
                                  [&](unsigned lane) { return from_row[lane]; }) ||
            !closure.narrow_block(edge, edge.to, block, to_changed,
                                  [&](unsigned lane) { return to_row[lane]; })) {
          return false;
        }
      }
    }
    return true;
  }

 private:
  using Tightened = std::array<Label, AdjacencyBits::block_size>;

  // Composes one left operand with many labels, remembering its composition with each base relation.
  class Composer {
   public:
    explicit Composer(const CalculusData& calculus) : calculus_(&calculus), with_base_(calculus.size()) {}

    void fix_left(const Label& left) {
      left_ = left;
      known_ = Label();
    }

    // target ∩ (left ⋄ right)
    Label supported(const Label& target, const Label& right) {
      Label unsupported = target;
      for (const BaseRelation base : right) {
        unsupported -= with_base(base);
        if (unsupported.empty()) break;
      }
      return target - unsupported;
    }

   private:
    const Label& with_base(BaseRelation right) {
      if (!known_.contains(right)) {
        known_.insert(right);
        with_base_[right] = Label();
        for (const BaseRelation left : left_) with_base_[right] |= calculus_->compose<Label>(left, right);
      }
      return with_base_[right];
    }

    const CalculusData* calculus_;
    Label left_;
    Label known_;
    std::vector<Label> with_base_;
  };

  // C(from,k) ∩ (C(from,to) ⋄ C(to,k)) for the k in `thirds`. Returns the lanes that differ from C(from,k).
  std::uint64_t tighten(Edge edge, Composer& composer, std::size_t block, std::uint64_t thirds,
                        Tightened& row) const {
    std::uint64_t changed = 0;
    for_each_bit(thirds, [&](unsigned lane) {
      const auto third = static_cast<Vertex>(block * AdjacencyBits::block_size + lane);
      row[lane] = composer.supported(get({edge.from, third}), get({edge.to, third}));
      changed |= std::uint64_t{row[lane] != get({edge.from, third})} << lane;
    });
    return changed;
  }

  const CalculusData* calculus_;
  const LabelRanks* rank_;
  std::size_t stride_;
  std::vector<Label> labels_;
};

}  // namespace qcn
