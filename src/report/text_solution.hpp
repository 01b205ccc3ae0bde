#pragma once

#include <string>

#include "network/answer.hpp"

namespace qcn {

// Indented lines: the scenario, then the endpoints, drawn as a timeline when it fits a terminal.
std::string solution_as_text(const NetworkData& network, const Solution& solution);

}  // namespace qcn
