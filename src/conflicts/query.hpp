#pragma once

#include "network/network.hpp"
#include "qcn/query.hpp"
#include "support/stop.hpp"

namespace qcn {

QueryResult query(const NetworkData& network, Variable from, Variable to, Engine engine = Engine::automatic,
                  const Stop& stop = {});

}  // namespace qcn
