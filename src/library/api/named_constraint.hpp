#pragma once

// Converts a constraint between names, as callers give it, and numbers.

#include "model/network/network.hpp"

namespace qcn {

// Adds its new variables and its group to `names`. If it throws an Error, it has added nothing.
Statement numbered(const Constraint& constraint, NetworkData& names);

Constraint named(const Statement& statement, const NetworkData& names);
// `tally` is that of the gaps so far.
Statement numbered(const Gap& gap, const AmountTally& tally, NetworkData& names);

// Throws an Error unless a variable can have this name.
std::string_view checked_variable_name(std::string_view name);

}  // namespace qcn
