#pragma once

#include "base/errors/stop.hpp"
#include "model/network/network.hpp"
#include "qcn/reduce.hpp"

namespace qcn {

Reduction reduce(const NetworkData& network, const Stop& stop);

}  // namespace qcn
