#pragma once

#include <functional>
#include <string>
#include <vector>

#include "base/errors/stop.hpp"
#include "model/network/network.hpp"
#include "qcn/explain.hpp"

namespace qcn {

// Why these constraints cannot all hold, as lines of plain steps, indented under each case. Empty if there is
// no short reason. `place_of` says where a constraint stands, if that is not where its network says.
std::vector<std::string> reason_in_steps(const NetworkData& network,
                                         const std::vector<ConstraintIndex>& conflict,
                                         std::function<std::string(ConstraintIndex)> place_of = {});

ConflictReason reason_for(const NetworkData& network, const std::vector<ConstraintIndex>& conflict,
                          const Stop& stop);

}  // namespace qcn
