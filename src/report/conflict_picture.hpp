#pragma once

#include <string>
#include <vector>

#include "qcn/network.hpp"

namespace qcn {

// SVG: the constraints as arrows between their variables, which stand on a ring.
// Empty if they are too many to read.
std::string conflict_picture(const Network& network, const std::vector<ConstraintId>& constraints);

}  // namespace qcn
