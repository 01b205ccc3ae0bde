#pragma once

#include <cstddef>
#include <string>
#include <vector>

#include "model/calculus/calculus.hpp"
#include "model/calculus/table_files.hpp"

namespace qcn {

// Checks the identity and converse laws, on which every verdict rests.
Breaches check_laws(const CalculusData& calculus, const TableOrigins& origins);

// Checks the cycle law: c is in a ⋄ b exactly when b is in converse(a) ⋄ c. An exact table obeys it, but a
// table that allows more than can happen need not.
Breaches check_cycle_law(const CalculusData& calculus, const TableOrigins& origins);

}  // namespace qcn
