#pragma once

#include <algorithm>
#include <cstdint>
#include <vector>

#include "model/calculus/calculus.hpp"

namespace qcn {

// Labels that constrain most are propagated first: they find a failure or the fixed point soonest.
class LabelRanks {
 public:
  static constexpr unsigned rank_count = 64;
  // The rank of a label that tells nothing about any other, and so needs no revision.
  static constexpr unsigned idle = rank_count - 1;

  explicit LabelRanks(const CalculusData& calculus);

  template <class Label>
  [[nodiscard]] unsigned operator()(const Label& label) const {
    std::uint64_t looseness = 0;
    for (const BaseRelation base : label) looseness += looseness_[base];
    return of_looseness(looseness);
  }

  [[nodiscard]] std::uint64_t looseness(BaseRelation base) const { return looseness_[base]; }

  [[nodiscard]] unsigned of_looseness(std::uint64_t looseness) const {
    if (looseness == total_looseness_ && universal_is_idle_) return idle;
    return static_cast<unsigned>(looseness * (idle - 1) / total_looseness_);
  }

 private:
  std::vector<std::uint64_t> looseness_;  // the summed size of a base relation's compositions
  std::uint64_t total_looseness_ = 0;
  bool universal_is_idle_ = true;
};

// What a change needs to know of its new label, in one look-up.
template <class Label>
struct LabelFacts {
  Label converse;
  std::uint16_t rank = 0;
};

class NarrowLabelFacts {
 public:
  explicit NarrowLabelFacts(const CalculusData& calculus);
  [[nodiscard]] const LabelFacts<NarrowRelation>* data() const { return facts_.data(); }

 private:
  std::vector<LabelFacts<NarrowRelation>> facts_;
};

}  // namespace qcn
