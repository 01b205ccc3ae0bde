#pragma once

#include "operations/weighted/guard_index.hpp"
#include "solving/cores/smallest.hpp"

namespace qcn::weighted {

// Improves both bounds on the smallest conflict by the shortest cycle. `smallest.best` is a conflict, and the
// fixed labels can hold. It may be left one that is not minimal. The calculus is narrow.
void bound_by_short_conflicts(const Problem& problem, cores::SmallestConflict& smallest, const Stop& stop);

}  // namespace qcn::weighted
