#pragma once

#include <vector>

#include "qcn/network.hpp"

namespace qcn {

using Label = std::vector<BaseRelation>;  // sorted

// The label of every ordered pair of a network that has at most one constraint on each. A pair with none has
// all that its kinds allow.
class LabelMatrix {
 public:
  explicit LabelMatrix(const Network& network);

  [[nodiscard]] const Label& at(Variable from, Variable to) const {
    return labels_[cells_[from * size_ + to]];
  }
  // Does the pair have no constraint?
  [[nodiscard]] bool is_free(Variable from, Variable to) const {
    return cells_[from * size_ + to] < free_count;
  }

 private:
  static constexpr std::size_t free_count = 4;

  std::size_t size_;
  std::vector<Label>
      labels_;  // the free ones by which of the two are instants, the identity, and then the network's
  std::vector<std::size_t> cells_;
};

}  // namespace qcn
