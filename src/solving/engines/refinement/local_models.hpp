#pragma once

#include <array>
#include <cstdint>
#include <type_traits>
#include <vector>

#include "solving/closure/closure.hpp"

namespace qcn {

// For two narrow labels and every b at once, counts the pairs (b′, b″) of their product with b in b′ ⋄ b″. A
// count is additive over the parts of a label, so labels are cut in three and the nine counts added.
class TriangleCounts {
 public:
  using Counts = std::array<std::uint16_t, NarrowRelation::capacity>;
  // A triangle adds at most 256, so this many fit in Counts.
  static constexpr unsigned most_triangles = 255;

  explicit TriangleCounts(const CalculusData& calculus);

  void add(NarrowRelation left, NarrowRelation right, Counts& sums) const {
    const std::array<unsigned, 3> columns = pieces(right);
    for (const unsigned row : pieces(left)) {
      for (const unsigned column : columns) {
        const Counts& counts = counts_[row * piece_count_ + column];
        for (std::size_t base = 0; base < sums.size(); ++base) sums[base] += counts[base];
      }
    }
  }

 private:
  [[nodiscard]] std::array<unsigned, 3> pieces(NarrowRelation label) const {
    const unsigned values = 1U << piece_bits_;
    const unsigned bits = label.word();
    return {bits & (values - 1), values + (bits >> piece_bits_ & (values - 1)),
            2 * values + (bits >> 2 * piece_bits_)};
  }

  unsigned piece_bits_;
  unsigned piece_count_;
  std::vector<Counts> counts_;
};

// Algorithm 3, for all the base relations of an edge's label in one pass over its triangles.
template <class Kernel>
class LocalModels {
 public:
  using Label = typename Kernel::Label;

  explicit LocalModels(const CalculusData& calculus)
      : calculus_(&calculus), counts_(std::max(calculus.size(), NarrowRelation::capacity)) {}

  // Indexed by base relation.
  const std::vector<std::uint32_t>& count(const Closure<Kernel>& closure, Edge edge) {
    std::ranges::fill(counts_, 0);
    if constexpr (std::is_same_v<Label, NarrowRelation>) {
      count_by_table(closure, edge);
    } else {
      count_by_definition(closure, edge);
    }
    return counts_;
  }

 private:
  void count_by_definition(const Closure<Kernel>& closure, Edge edge) {
    const Label label = closure.label(edge);
    closure.adjacency().for_each_common_neighbour(edge, [&](Vertex third) {
      const Label right = closure.label({third, edge.to});
      for (const BaseRelation first : closure.label({edge.from, third})) {
        for (const BaseRelation second : right) {
          for (const BaseRelation base : calculus_->compose<Label>(first, second) & label) ++counts_[base];
        }
      }
    });
  }

  void count_by_table(const Closure<Kernel>& closure, Edge edge) {
    static_assert(AdjacencyBits::block_size <= TriangleCounts::most_triangles);
    if (table_ == nullptr) table_ = &calculus_->derived<TriangleCounts>();
    for (std::size_t block = 0; block < closure.adjacency().blocks(); ++block) {
      TriangleCounts::Counts sums{};
      for_each_bit(closure.adjacency().common_neighbours(edge, block), [&](unsigned lane) {
        const auto third = static_cast<Vertex>(block * AdjacencyBits::block_size + lane);
        table_->add(closure.label({edge.from, third}), closure.label({third, edge.to}), sums);
      });
      for (std::size_t base = 0; base < sums.size(); ++base) counts_[base] += sums[base];
    }
  }

  const CalculusData* calculus_;
  const TriangleCounts* table_ = nullptr;
  std::vector<std::uint32_t> counts_;
};

}  // namespace qcn
