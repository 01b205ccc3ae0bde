#pragma once

#include "operations/weighted/guard_index.hpp"
#include "solving/cores/smallest.hpp"

namespace qcn::weighted {

// Improves both bounds on the smallest conflict by the shortest cycle. `smallest.best` must be a conflict,
// and may end as one that is not minimal. The fixed labels must be able to hold, and the calculus must be
// narrow.
void bound_by_short_conflicts(const Problem& problem, cores::SmallestConflict& smallest, const Stop& stop);

}  // namespace qcn::weighted
