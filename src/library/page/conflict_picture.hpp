#pragma once

#include <set>
#include <string>
#include <vector>

#include "qcn/network.hpp"

namespace qcn {

// SVG: an upright line for each variable, and across them an arrow for each constraint. Each arrow has a row
// to itself with its label at the end, and the names stand in steps above the lines, so nothing crosses a
// text. Empty if there are too many constraints to read.
std::string conflict_picture(const Network& network, const std::vector<ConstraintId>& constraints,
                             const std::set<ConstraintId>& dropped);

}  // namespace qcn
