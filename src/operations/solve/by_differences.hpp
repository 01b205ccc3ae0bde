#pragma once

#include <vector>

#include "base/errors/stop.hpp"
#include "model/network/network.hpp"
#include "qcn/solve.hpp"

namespace qcn {

// What solve() does for a network with gaps, or for a shortest timeline. `core` is as in Reuse.
SolveResult solve_by_differences(const NetworkData& network, const SolveOptions& options, const Stop& stop,
                                 std::vector<ConstraintIndex>* core);

}  // namespace qcn
