#pragma once

#include <string>

#include "qcn/close.hpp"
#include "qcn/when.hpp"

namespace qcn {

// HTML: a row for each variable, with its bar if there is a timeline, and the data from which page.js says
// what may hold between the picked one and each other. `minimal` may be null.
std::string timeline_section(const Network& network, const Solution& solution, const CloseResult* minimal,
                             const std::vector<Range>& ranges);

}  // namespace qcn
