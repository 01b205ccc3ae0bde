#pragma once

#include <optional>

#include "solving/lp/row.hpp"

namespace qcn::lp {

// A cost in fixed point, in which sums and products with coefficients are exact.
__extension__ using Exact = __int128;
constexpr unsigned fraction_bits = 24;

constexpr Exact exact(Cost cost) { return Exact{cost} << fraction_bits; }

// The least multiple of `step` that is at least `value`, and not negative.
Cost rounded_up(Exact value, Cost step);

// The values that a column may take.
enum class Fixing : std::uint8_t { both, zero, one };

// A lower bound by weak duality. Any multipliers of the rows give a true bound, so the errors of the
// floating-point solver that proposed them can make it weaker, but never wrong.
struct DualBound {
  std::vector<Exact> multipliers;    // by row
  std::vector<Exact> reduced_costs;  // by column
  Exact value = 0;

  // `costs` are by column, or empty for all 0. Then a positive value proves that the rows have no solution.
  static DualBound from(std::span<const double> multipliers, std::span<const Row> rows,
                        std::span<const Cost> costs, std::span<const Fixing> ranges);
};

}  // namespace qcn::lp
