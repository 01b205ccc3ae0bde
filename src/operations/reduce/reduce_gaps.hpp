#pragma once

#include <vector>

#include "base/errors/stop.hpp"
#include "model/network/network.hpp"

namespace qcn {

// Appends the statements of a consistent network with gaps that the others imply. `order` is tried from the
// back.
void reduce_with_gaps(const NetworkData& network, const std::vector<ConstraintIndex>& order, const Stop& stop,
                      std::vector<ConstraintIndex>& removed);

}  // namespace qcn
