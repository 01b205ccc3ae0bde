#pragma once

// Between a constraint in names, as callers give it, and in numbers.

#include "model/network/network.hpp"

namespace qcn {

struct NumberedConstraint {
  ConstraintData data;
  Relation relation;
};

// Adds its new variables and its group to `names`. If it throws an Error, it has added nothing.
NumberedConstraint numbered(const Constraint& constraint, NetworkData& names);

Constraint named(const NumberedConstraint& constraint, const NetworkData& names);

// Throws an Error unless it can be a variable's.
std::string_view checked_variable_name(std::string_view name);

}  // namespace qcn
