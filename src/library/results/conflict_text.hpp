#pragma once

#include "library/results/statements.hpp"

namespace qcn {

// The conflict's own lines, the hard ones that it leans on, and the reason in steps if that is short.
std::string conflict_as_text(const Statements& statements, const Conflict& conflict, const Control& control);

std::string hard_conflict_as_text(const Statements& statements, const Conflict& conflict);

}  // namespace qcn
