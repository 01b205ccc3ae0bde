#pragma once

#include "base/errors/stop.hpp"
#include "model/network/answer.hpp"

namespace qcn {

// Is the network inconsistent once its unmarked dates count? False if it has none, or if stopped.
bool contradicts_unmarked_dates(const NetworkData& network, const Stop& stop);

// Replaces a solution by one that also obeys the unmarked dates, or all but a few of them. If stopped, it
// leaves the solution as it is. It gives the number of solves that this took.
std::uint64_t follow_unmarked_dates(const NetworkData& network, Solution& solution, const Stop& stop);

}  // namespace qcn
