#pragma once

#include <array>
#include <cstddef>
#include <cstdint>
#include <vector>

#include "base/vectors/vector_target.hpp"
#include "solving/closure/closure.hpp"

namespace qcn {

// This is not a character type, so the compiler knows that storing such a byte changes nothing else.
enum class LabelByte : std::uint8_t {};

// 64 labels of a row, as their low bytes and their high bytes: the form that byte shuffles work on.
struct alignas(64) LabelBlock {
  std::array<LabelByte, AdjacencyBits::block_size> low;
  std::array<LabelByte, AdjacencyBits::block_size> high;

  [[nodiscard]] NarrowRelation get(std::size_t lane) const {
    return NarrowRelation(static_cast<std::uint16_t>(static_cast<unsigned>(low[lane]) |
                                                     static_cast<unsigned>(high[lane]) << 8U));
  }

  void set(std::size_t lane, NarrowRelation label) {
    low[lane] = static_cast<LabelByte>(label.word() & 0xFFU);
    high[lane] = static_cast<LabelByte>(label.word() >> 8U);
  }
};

// For a fixed r, r ⋄ x is the union of four 16-entry look-ups, one for each nibble of x. A table for each r
// would crowd the cache, so r's table is the union of two: one for its low bits and one for its high bits.
class NibbleTables {
 public:
  explicit NibbleTables(const CalculusData& calculus);

  // The entry for nibble k with value v is at lane 16k + v.
  [[nodiscard]] const LabelBlock& for_low_bits(NarrowRelation left) const {
    return tables_[left.word() & (high_start_ - 1)];
  }
  [[nodiscard]] const LabelBlock& for_high_bits(NarrowRelation left) const {
    return tables_[high_start_ + (left.word() >> low_bits_)];
  }

 private:
  unsigned low_bits_;
  std::size_t high_start_;
  std::vector<LabelBlock> tables_;
};

inline bool has_narrow_kernel(const CalculusData& calculus) { return calculus.has_narrow_labels(); }

// The kernel for up to 16 base relations, in vector instructions.
class NarrowKernel {
 public:
  using Label = NarrowRelation;
  static constexpr std::uint64_t work_of_a_block = 8;

  NarrowKernel(const CalculusData& calculus, Vertex vertex_count, VectorTarget target);

  [[nodiscard]] Label get(Edge edge) const { return block(edge.from, edge.to / lanes).get(edge.to % lanes); }

  void set(Edge edge, Label label, Label converse) {
    blocks_[edge.from * stride_ + edge.to / lanes].set(edge.to % lanes, label);
    blocks_[edge.to * stride_ + edge.from / lanes].set(edge.from % lanes, converse);
  }

  // One block of a row, with the same cells as their columns have them.
  struct Cells {
    LabelBlock* own;
    LabelBlock* first_column;
    std::size_t stride;
    std::size_t lane_in_columns;

    [[nodiscard]] Label get(unsigned lane) const { return own->get(lane); }
    void set(unsigned lane, Label label, Label converse) const {
      own->set(lane, label);
      first_column[lane * stride].set(lane_in_columns, converse);
    }
  };

  [[nodiscard]] Cells cells(Vertex row, std::size_t index) {
    return {&blocks_[row * stride_ + index], &blocks_[index * lanes * stride_ + row / lanes], stride_,
            row % lanes};
  }

  [[nodiscard]] LabelFacts<Label> facts(Label label) const { return facts_[label.word()]; }
  [[nodiscard]] const LabelBlock& block(Vertex row, std::size_t index) const {
    return blocks_[row * stride_ + index];
  }
  [[nodiscard]] const NibbleTables& nibble_tables() const { return *nibble_tables_; }

  static bool propagate(Closure<NarrowKernel>& closure);

 private:
  static constexpr Vertex lanes = AdjacencyBits::block_size;

  const LabelFacts<Label>* facts_;
  const NibbleTables* nibble_tables_;
  std::size_t stride_;
  std::vector<LabelBlock> blocks_;
  VectorTarget target_;
};

}  // namespace qcn
