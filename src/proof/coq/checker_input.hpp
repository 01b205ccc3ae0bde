#pragma once

// What coq/driver/networks.ml reads. Both come from one checkout, and no one stores it.

#include <string>

#include "model/network/network.hpp"

namespace qcn::coq {

// It holds for the networks that follow.
std::string calculus_description(const CalculusData& calculus);
std::string network_description(const NetworkData& network);

}  // namespace qcn::coq
