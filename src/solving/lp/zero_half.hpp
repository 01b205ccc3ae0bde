#pragma once

#include "base/errors/stop.hpp"
#include "solving/lp/row.hpp"

namespace qcn::lp {

// Rows that `values` violate, but no whole solution of `rows` does. Each is half the sum of some rows,
// rounded up: three conflicts that share links in a ring need two dropped, not one and a half. The sums are
// found by elimination modulo 2 (Koster, Zymolka and Kutschka, "Algorithms to Separate {0,1/2}-Chvátal-Gomory
// Cuts").
std::vector<Row> zero_half_cuts(std::span<const Row> rows, std::span<const double> values, const Stop& stop);

}  // namespace qcn::lp
