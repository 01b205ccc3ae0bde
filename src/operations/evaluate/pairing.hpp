#pragma once

#include <cstddef>
#include <optional>
#include <string>
#include <vector>

#include "model/network/network.hpp"
#include "qcn/network.hpp"

// Which documents and variables of two sides are the same.
namespace qcn::evaluation {

// For each item of the first side, the index of its partner on the second.
using Partners = std::vector<std::optional<std::size_t>>;

// The same pairs, seen from the second side, which has `count` items.
Partners inverse(const Partners& partners, std::size_t count);

// Throws an Error if two documents of a side have one name.
Partners pair_documents(const std::vector<Network>& gold, const std::vector<Network>& system);

Partners pair_variables(const NetworkData& gold, const NetworkData& system);

// The variable's ids and words, from its document or else from a name such as "said (ei3)".
Annotation annotation_of(const NetworkData& network, Variable variable);

}  // namespace qcn::evaluation
