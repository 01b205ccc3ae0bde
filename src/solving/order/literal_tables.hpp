#pragma once

#include <array>
#include <vector>

#include "model/calculus/calculus.hpp"
#include "solving/order/literal.hpp"

namespace qcn::order {

// A set of an edge's literals, by their local numbers.
using LocalLiterals = BitSet<std::uint16_t, 1>;

// How an edge's literals and its label bear on each other. Use calculus.derived<LiteralTables>().
class LiteralTables {
 public:
  explicit LiteralTables(const CalculusData& calculus);

  // Points have no end, so an edge between points has only the first four literals.
  [[nodiscard]] unsigned literal_count() const { return literal_count_; }
  // The base relations under which the literal holds.
  [[nodiscard]] NarrowRelation relation(unsigned local) const { return relations_[local]; }
  // The literals that hold under all of a non-empty label.
  [[nodiscard]] LocalLiterals implied(NarrowRelation label) const { return implied_[label.word()]; }
  // Does `label` imply a literal from which this one follows? Then its arc adds nothing to the order.
  [[nodiscard]] bool is_redundant(unsigned local, NarrowRelation label) const {
    return implied(label).intersects(stronger_[local]);
  }

 private:
  unsigned literal_count_;
  std::array<NarrowRelation, literals_per_edge> relations_{};
  std::array<LocalLiterals, literals_per_edge> stronger_{};
  std::vector<LocalLiterals> implied_;
};

}  // namespace qcn::order
