#pragma once

#include "operations/subsets/soft_constraints.hpp"
#include "qcn/explain.hpp"

namespace qcn {

// The ids of a formula's clauses count as those of constraints do.
Explanation explain(const SoftConstraints& soft, const ExplainOptions& options = {}, const Stop& stop = {});

}  // namespace qcn
