#pragma once

#include <vector>

#include "solving/order/point_order.hpp"

namespace qcn::order {

// Fixed moments cut time into slots: 2i + 1 is the moment i, and 2i the open gap before it.
using Slot = std::uint32_t;

// The earliest slot that each point has in some solution. The constraints must have a solution, and must
// order the fixed points as their slots do. `slots` gives the slot of each fixed point, and 0 for the others.
// It takes linear time, plus a search from each pair that must differ and could both be at one moment.
std::vector<Slot> earliest_slots(const PointConstraints& constraints, const std::vector<Slot>& slots,
                                 const Stop& stop);

}  // namespace qcn::order
