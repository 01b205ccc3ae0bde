#pragma once

#include "operations/subsets/soft_constraints.hpp"
#include "qcn/explain.hpp"

namespace qcn {

// For a formula, the ids in the result number its clauses as they would a network's constraints.
Explanation explain(const SoftConstraints& soft, const ExplainOptions& options = {}, const Stop& stop = {});

}  // namespace qcn
