#pragma once

#include "network/network.hpp"
#include "qcn/reduce.hpp"
#include "support/stop.hpp"

namespace qcn {

Reduction reduce(const NetworkData& network, const Stop& stop);

}  // namespace qcn
