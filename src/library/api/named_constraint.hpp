#pragma once

// Between a constraint in names, as callers give it, and in numbers.

#include "model/network/network.hpp"

namespace qcn {

// Adds its new variables and its group to `names`. If it throws an Error, it has added nothing.
Statement numbered(const Constraint& constraint, NetworkData& names);

Constraint named(const Statement& statement, const NetworkData& names);

// Throws an Error unless it can be a variable's.
std::string_view checked_variable_name(std::string_view name);

}  // namespace qcn
