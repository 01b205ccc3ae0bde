#pragma once

#include "base/errors/stop.hpp"
#include "model/network/network.hpp"
#include "qcn/when.hpp"

namespace qcn {

WhenResult find_ranges(const NetworkData& network, const std::vector<Variable>& asked,
                       const WhenOptions& options, const Stop& stop);

}  // namespace qcn
