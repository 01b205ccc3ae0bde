#pragma once

#include <cstdint>
#include <vector>

#include "files/formats/format_table.hpp"

namespace qcn {

// A hash of what a network's own file says in the constraints that are not dropped: their order, variables,
// kinds, labels, weights, groups and hard marks. Names count unless the reader derives them. The hash is 0 if
// no constraint is left, and the hashes of a file's networks may be summed.
std::uint64_t fingerprint(const NetworkData& network, const std::vector<bool>& is_dropped, Naming naming);

// How many variables no constraint of the network's own file mentions, dates aside.
std::size_t count_lone_variables(const NetworkData& network);

}  // namespace qcn
