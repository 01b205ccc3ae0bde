#pragma once

#include <string>
#include <vector>

#include "network/network.hpp"

namespace qcn {

// SVG: the constraints as arrows between their variables, which stand on a ring.
// Empty if they are too many to read.
std::string conflict_picture(const NetworkData& network, const std::vector<ConstraintIndex>& constraints);

}  // namespace qcn
