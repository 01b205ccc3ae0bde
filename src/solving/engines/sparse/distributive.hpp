#pragma once

#include <vector>

#include "model/calculus/calculus.hpp"

namespace qcn::sparse {

// The labels that composition and intersection make of the base relations. In each built-in calculus they are
// a distributive subalgebra.
class GeneratedSubalgebra {
 public:
  explicit GeneratedSubalgebra(const CalculusData& calculus);

  [[nodiscard]] const std::vector<NarrowRelation>& members() const { return members_; }
  // The subset of the label that is in the subalgebra and constrains least. That is the label itself if it is
  // in the subalgebra.
  [[nodiscard]] NarrowRelation loosest_member(NarrowRelation label) const {
    return loosest_members_[label.word()];
  }
  [[nodiscard]] NarrowRelation loosest_base(NarrowRelation label) const;

 private:
  std::vector<NarrowRelation> members_;  // the loosest first
  std::vector<NarrowRelation> loosest_members_;
};

}  // namespace qcn::sparse
