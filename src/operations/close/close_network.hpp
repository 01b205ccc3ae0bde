#pragma once

#include "base/errors/stop.hpp"
#include "model/network/answer.hpp"
#include "qcn/close.hpp"

namespace qcn {

CloseResult algebraic_closure(const NetworkData& network, GraphKind graph, const Stop& stop = {});
CloseResult minimal_network(const NetworkData& network, const Stop& stop = {});

NetworkData tightened_pairs(const NetworkData& input, const NetworkData& closed);

}  // namespace qcn
