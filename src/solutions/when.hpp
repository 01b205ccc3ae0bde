#pragma once

#include "network/network.hpp"
#include "qcn/when.hpp"
#include "support/stop.hpp"

namespace qcn {

WhenResult find_ranges(const NetworkData& network, const std::vector<Variable>& asked, const Stop& stop);

}  // namespace qcn
