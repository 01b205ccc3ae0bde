#pragma once

#include "base/errors/stop.hpp"
#include "model/network/network.hpp"
#include "qcn/query.hpp"

namespace qcn {

QueryResult query(const NetworkData& network, Variable from, Variable to, Engine engine = Engine::automatic,
                  const Stop& stop = {});

}  // namespace qcn
