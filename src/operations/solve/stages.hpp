#pragma once

#include "base/errors/stop.hpp"
#include "model/network/network.hpp"
#include "qcn/solve.hpp"

namespace qcn {

// All that the public solve() does, in its stages. Other operations call the inner solve(), which is the
// first two.
//
// 1. The verdict: the network is compiled and decided, and a solution is verified.
// 2. The certificate, if one is wanted. If the engine that refuted keeps no log, one that does searches
//    again. Outside intervals and points, a search fills a solution out to a chordal graph.
// 3. The unmarked dates, if a solution is wanted and the file has any. They become constraints, and while
//    that leaves a conflict, a date is dropped and the rest are solved again. This never changes the verdict.
SolveResult solve_in_stages(const NetworkData& network, const SolveOptions& options, const Stop& stop);

}  // namespace qcn
