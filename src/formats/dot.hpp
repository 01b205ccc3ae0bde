#pragma once

#include <string>

#include "network/network.hpp"

namespace qcn {

// For Graphviz: an arrow for each constraint, bold if it is hard.
std::string to_dot(const NetworkData& network);

}  // namespace qcn
