#pragma once

#include <vector>

#include "proof/checker/step.hpp"

namespace qcn::checker {

// The operations on labels that the steps by cases and by elimination need.
template <class Label>
class Labels {
 public:
  explicit Labels(const CalculusData& calculus) : calculus_(&calculus) {
    require(calculus.size() <= Label::capacity, "this method is for calculi of up to 16 base relations");
    if (is_narrow) composed_.resize(std::size_t{calculus.size()} << calculus.size());
  }

  // The label of a pair about which nothing was said.
  [[nodiscard]] Label unsaid(Variable from, Variable to) const {
    return from == to ? Label::only(calculus_->identity()) : Label(calculus_->universal());
  }
  [[nodiscard]] Label converse(Label label) const { return calculus_->converse(label); }

  Label compose(Label left, Label right) {
    Label result;
    for (const BaseRelation first : left) {
      if (!is_narrow) {
        result |= with_each(first, right);
        continue;
      }
      Label& known = composed_[right.word() * std::size_t{calculus_->size()} + first];
      if (known.empty()) known = with_each(first, right);
      result |= known;
    }
    return result;
  }

 private:
  static constexpr bool is_narrow = std::is_same_v<Label, NarrowRelation>;

  [[nodiscard]] Label with_each(BaseRelation first, const Label& right) const {
    Label result;
    for (const BaseRelation second : right) result |= calculus_->compose<Label>(first, second);
    return result;
  }

  const CalculusData* calculus_;
  std::vector<Label> composed_;  // of a base relation with a label; empty until it is asked for
};

}  // namespace qcn::checker
