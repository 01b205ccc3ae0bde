#pragma once

#include <vector>

#include "qcn/answer.hpp"

namespace qcn {

struct Reduction : Answer {
  std::vector<ConstraintId> removed;  // none if the network is inconsistent
  bool proven = false;                // that no other is implied
};

// Drops constraints that the others imply, until none is. The rest has the same solutions. Hard constraints
// stay, and of those that imply each other, the heavier and then the earlier. If stopped, those found so far.
Reduction reduce(const Network& network, const Control& control = {});

}  // namespace qcn
