#pragma once

#include <vector>

#include "base/errors/stop.hpp"
#include "model/network/network.hpp"
#include "qcn/when.hpp"

namespace qcn {

// Fills in the measures of a consistent network, which still hold if Stopped is thrown. They count from
// `result.from` if that is set. With `lengths_only`, the bounds on starts and ends are not tightened by
// search.
void find_measures(const NetworkData& network, const std::vector<Variable>& asked, bool lengths_only,
                   const Stop& stop, WhenResult& result);

}  // namespace qcn
