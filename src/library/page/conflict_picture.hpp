#pragma once

#include <set>
#include <string>
#include <vector>

#include "library/page/findings.hpp"
#include "qcn/network.hpp"

namespace qcn {

// SVG: an upright line for each variable, and across them an arrow for each constraint. Each arrow has a row
// to itself with its label at the end, and the names stand in steps above the lines, so nothing crosses a
// text. Empty if there are too many constraints to read.
std::string conflict_picture(const Network& network, const std::vector<ConstraintId>& constraints,
                             const std::set<ConstraintId>& dropped);

// A whole SVG document: the same picture for up to 100 constraints, and below it the reason.
std::string conflict_figure(const Network& network, const ReasonedConflict& conflict);

}  // namespace qcn
