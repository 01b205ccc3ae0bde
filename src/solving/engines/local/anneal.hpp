#pragma once

#include "base/errors/stop.hpp"
#include "solving/engines/local/placement.hpp"

namespace qcn::local {

// Lowers the sum of the costs by sweeps of moves, and gives the best timeline that a sweep ended with. In the
// first sweeps each move sees its edges' weights changed at random by up to `noise`, from 0 to 1, which lets
// it climb out of a local minimum; the noise then falls to nothing. It ends early once the placement's work()
// reaches `most_work`.
std::vector<Extent> anneal(Placement& placement, unsigned sweeps, double noise, std::uint64_t most_work,
                           const Stop& stop);

}  // namespace qcn::local
