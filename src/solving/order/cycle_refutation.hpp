#pragma once

#include "proof/certificate/refutation.hpp"
#include "solving/order/pointisable.hpp"

namespace qcn::order {

// The atom "a ≤ b" of a certificate.
constexpr certificate::Atom at_most(Point a, Point b) { return {a / 2, b / 2, a % 2, b % 2}; }

// Writes a cycle of comparisons as the steps of a refutation. It needs no search.
certificate::Refutation refute_by_cycle(const ComparisonCycle& cycle);

}  // namespace qcn::order
