#pragma once

#include <vector>

#include "qcn/answer.hpp"

namespace qcn {

struct Reduction : Answer {
  std::vector<ConstraintId> removed;  // none if the network is inconsistent
  bool proven = false;                // that no remaining constraint is implied
};

// Drops constraints that the others imply, until no more can go. What is left has the same solutions. Hard
// constraints always stay. Of constraints that imply each other, the heavier stays, or else the earlier. If
// stopped, it lists those found so far.
Reduction reduce(const Network& network, const Control& control = {});

}  // namespace qcn
