#pragma once

#include <algorithm>
#include <unordered_map>
#include <vector>

#include "model/network/network.hpp"

namespace qcn::certificate {

inline std::uint64_t pair_key(Variable a, Variable b) {
  return std::uint64_t{std::min(a, b)} << 32U | std::max(a, b);
}

using ConstraintsByPair = std::unordered_map<std::uint64_t, std::vector<ConstraintIndex>>;

inline ConstraintsByPair by_pair(const NetworkData& network,
                                 const std::vector<ConstraintIndex>& constraints) {
  ConstraintsByPair found;
  for (const ConstraintIndex index : constraints)
    found[pair_key(network.constraint(index).from, network.constraint(index).to)].push_back(index);
  return found;
}

}  // namespace qcn::certificate
