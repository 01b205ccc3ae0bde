#pragma once

#include "model/network/network.hpp"
#include "qcn/theorem.hpp"

namespace qcn::coq {

Theorem theorem(const NetworkData& network, const TheoremOptions& options, const Stop& stop);

}  // namespace qcn::coq
