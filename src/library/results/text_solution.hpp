#pragma once

#include <string>

#include "qcn/answer.hpp"

namespace qcn {

// Indented lines: the scenario, then the endpoints, drawn as a timeline when it fits a terminal.
std::string solution_as_text(const Network& network, const Solution& solution);

}  // namespace qcn
