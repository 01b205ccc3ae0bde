#pragma once

#include "model/calculus/calculus.hpp"

namespace qcn::checker {

// The checker does not take the loader's word for a calculus. This throws a Rejection unless the tables obey
// the laws on which the steps rest. For intervals and points they must be those that the endpoints give.
void check_tables(const CalculusData& calculus);

}  // namespace qcn::checker
