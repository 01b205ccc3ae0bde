#pragma once

// The input that coq/driver/networks.ml reads. The format may change freely, since writer and reader come
// from one checkout and nobody stores it.

#include <string>

#include "model/network/network.hpp"

namespace qcn::coq {

// The calculus applies to the networks that are described after it.
std::string calculus_description(const CalculusData& calculus);
std::string network_description(const NetworkData& network);

}  // namespace qcn::coq
