#pragma once

#include "solving/closure/label_product.hpp"
#include "solving/closure/label_tables.hpp"

namespace qcn {

// Composition read backwards: which base relations on one side of it give, with some on the other side, some
// of a result. Label is NarrowRelation or Relation. Use calculus.derived<Supports<Label>>().
template <class Label>
class Supports {
 public:
  explicit Supports(const CalculusData& calculus) : calculus_(&calculus) {}

  [[nodiscard]] Label converse(const Label& label) const { return calculus_->converse(label); }
  // Those b for which first ⋄ b has some of `results`.
  [[nodiscard]] Label seconds(const Label& first, const Label& results) const {
    return supporting(first, calculus_->size(), 1, results);
  }
  // Those a for which a ⋄ second has some of `results`.
  [[nodiscard]] Label firsts(const Label& second, const Label& results) const {
    return supporting(second, 1, calculus_->size(), results);
  }

 private:
  // The table's entry for two base relations is at the sum of each times its stride.
  [[nodiscard]] Label supporting(const Label& known, std::size_t known_stride, std::size_t own_stride,
                                 const Label& results) const {
    const RelationList& table = calculus_->definition().composition;
    Label found;
    for (BaseRelation own = 0; own < calculus_->size(); ++own) {
      for (const BaseRelation other : known) {
        if (!table.intersects(other * known_stride + own * own_stride, results)) continue;
        found.insert(own);
        break;
      }
    }
    return found;
  }

  const CalculusData* calculus_;
};

template <>
class Supports<NarrowRelation> {
 public:
  explicit Supports(const CalculusData& calculus);

  [[nodiscard]] NarrowRelation converse(NarrowRelation label) const { return facts_[label.word()].converse; }
  [[nodiscard]] NarrowRelation seconds(NarrowRelation first, NarrowRelation results) const {
    return seconds_(first, results);
  }
  [[nodiscard]] NarrowRelation firsts(NarrowRelation second, NarrowRelation results) const {
    return firsts_(second, results);
  }

 private:
  const LabelFacts<NarrowRelation>* facts_;
  LabelProduct seconds_;
  LabelProduct firsts_;
};

}  // namespace qcn
