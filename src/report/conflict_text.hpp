#pragma once

#include <string>

#include "conflicts/soft_constraints.hpp"

namespace qcn {

// The hard constraints that a conflict also needs. None if `stop` ends the search for them.
std::vector<std::uint32_t> hard_support(const SoftConstraints& subject, const cores::Groups& conflict,
                                        const Stop& stop);

// The conflict's own lines, the hard ones that it leans on, and the reason in steps if that is short.
std::string conflict_as_text(const SoftConstraints& subject, const cores::Groups& conflict, const Stop& stop);

std::string hard_conflict_as_text(const SoftConstraints& subject, const std::vector<std::uint32_t>& items);

}  // namespace qcn
