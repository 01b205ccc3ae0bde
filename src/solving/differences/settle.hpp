#pragma once

#include <cstdint>
#include <span>
#include <vector>

#include "base/errors/stop.hpp"
#include "solving/differences/arc.hpp"

namespace qcn::differences {

// Raises the times as little as will make every arc hold. If no times can, it gives the indices of a positive
// cycle's arcs, in their order, and otherwise none.
//
// This is Bellman and Ford's method with Tarjan's subtree disassembly, which is near linear in practice:
// Cherkassky and Goldberg, "Negative-Cycle Detection Algorithms".
std::vector<std::uint32_t> settle(std::span<const Arc> arcs, Times& times, const Stop& stop);

}  // namespace qcn::differences
