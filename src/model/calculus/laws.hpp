#pragma once

#include <cstddef>
#include <string>
#include <vector>

#include "model/calculus/calculus.hpp"
#include "model/calculus/table_files.hpp"

namespace qcn {

// The identity and converse laws, on which every verdict rests.
Breaches check_laws(const CalculusData& calculus, const TableOrigins& origins);

// c in a ⋄ b exactly when b in converse(a) ⋄ c. An exact table obeys it; a merely generous one need not.
Breaches check_cycle_law(const CalculusData& calculus, const TableOrigins& origins);

}  // namespace qcn
