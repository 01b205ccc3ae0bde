#pragma once

#include "solving/closure/label_product.hpp"
#include "solving/closure/wide_tables.hpp"

namespace qcn {

// Composition read backwards: which base relations on one side of it give, with some on the other side, some
// of a result. Label is NarrowRelation or Relation. Use calculus.derived<Supports<Label>>().
template <class Label>
class Supports;

template <>
class Supports<Relation> {
 public:
  explicit Supports(const CalculusData& calculus);

  [[nodiscard]] Relation converse(const Relation& label) const { return calculus_->converse(label); }
  // Those b for which first ⋄ b has some of `results`.
  [[nodiscard]] Relation seconds(const Relation& first, const Relation& results) const;
  // Those a for which a ⋄ second has some of `results`.
  [[nodiscard]] Relation firsts(const Relation& second, const Relation& results) const {
    return converse(seconds(converse(second), converse(results)));
  }

 private:
  const CalculusData* calculus_;
  const CompositionRows* rows_;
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
