#pragma once

#include <string>

#include "network/answer.hpp"
#include "solutions/scenarios.hpp"

namespace qcn {

// HTML: a row for each variable, with its bar if there is a timeline, and the data from which page.js says
// what may hold between the picked one and each other. `labels` may be null.
std::string timeline_section(const NetworkData& network, const Solution& solution,
                             const MinimalLabels* labels);

}  // namespace qcn
