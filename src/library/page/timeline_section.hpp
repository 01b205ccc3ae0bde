#pragma once

#include <string>

#include "library/page/findings.hpp"

namespace qcn {

// HTML: a row for each variable, with its bar if there is a timeline, and the data from which page.js says
// what may hold between the picked one and each other.
std::string timeline_section(const Network& network, const SolutionFindings& found, bool order_only);

}  // namespace qcn
