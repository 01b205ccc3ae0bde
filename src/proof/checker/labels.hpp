#pragma once

#include <vector>

#include "proof/checker/step.hpp"

namespace qcn::checker {

// May a certificate argue by cases or by elimination?
inline bool has_steps_on_labels(const CalculusData& calculus) { return calculus.has_narrow_labels(); }

// The operations on labels that the steps by cases and by elimination need.
class Labels {
 public:
  using Label = NarrowRelation;

  explicit Labels(const CalculusData& calculus) : calculus_(&calculus) {
    require(has_steps_on_labels(calculus), "this method is for calculi of up to 16 base relations");
    composed_.resize(std::size_t{calculus.size()} << calculus.size());
  }

  // The label of a pair about which nothing was said.
  [[nodiscard]] Label unsaid(Variable from, Variable to) const {
    return from == to ? Label::only(calculus_->identity()) : Label(calculus_->universal());
  }
  [[nodiscard]] Label converse(Label label) const { return calculus_->converse(label); }

  Label compose(Label left, Label right) {
    Label result;
    for (const BaseRelation first : left) {
      Label& known = composed_[std::size_t{right.word()} * calculus_->size() + first];
      if (known.empty()) {
        for (const BaseRelation second : right) known |= calculus_->compose<Label>(first, second);
      }
      result |= known;
    }
    return result;
  }

 private:
  const CalculusData* calculus_;
  std::vector<Label> composed_;  // of a base relation with a label; empty until it is asked for
};

}  // namespace qcn::checker
