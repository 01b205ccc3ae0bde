#pragma once

#include <string>

#include "qcn/answer.hpp"
#include "qcn/solve.hpp"

namespace qcn {

// Indented lines: the scenario, then the endpoints, drawn as a timeline when it fits a terminal.
std::string solution_as_text(const Network& network, const Solution& solution);
// The same for a result that has a solution, with its times in place of the order if it has any.
std::string solution_as_text(const Network& network, const SolveResult& result);

}  // namespace qcn
