#pragma once

#include "conflicts/subject.hpp"
#include "qcn/explain.hpp"

namespace qcn {

// The ids of a formula's clauses count as those of constraints do.
Explanation explain(const Subject& subject, const ExplainOptions& options = {}, const Stop& stop = {});

}  // namespace qcn
