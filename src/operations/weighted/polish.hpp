#pragma once

#include "operations/weighted/guard_index.hpp"

namespace qcn::weighted {

// The members that are broken after local search from a timeline of the problem's intervals or points.
// Nothing if a fixed label is broken. `start` may be empty.
std::optional<Members> polish(const GuardIndex& guards, std::span<const Weight> weights,
                              std::span<const Extent> start, unsigned sweeps, const Stop& stop);

}  // namespace qcn::weighted
