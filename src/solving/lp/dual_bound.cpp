#include "solving/lp/dual_bound.hpp"

#include <algorithm>
#include <cmath>

namespace qcn::lp {

Cost rounded_up(Exact value, Cost step) {
  constexpr Cost beyond_all = Cost{1} << 60U;
  const Exact bounded = std::clamp(value, Exact{0}, exact(beyond_all));
  return static_cast<Cost>((bounded + exact(step) - 1) / exact(step)) * step;
}

DualBound DualBound::from(std::span<const double> multipliers, std::span<const Row> rows,
                          std::span<const Cost> costs, std::span<const Fixing> ranges) {
  constexpr double largest = 0x1p56;  // so that no sum overflows
  DualBound bound{std::vector<Exact>(rows.size()), std::vector<Exact>(ranges.size())};
  std::ranges::transform(costs, bound.reduced_costs.begin(), exact);
  for (std::size_t index = 0; index < rows.size(); ++index) {
    const double given = multipliers[index];
    if (given == 0 || !(std::abs(given) < largest) || (given < 0 && !rows[index].is_equation)) continue;
    const Exact multiplier = bound.multipliers[index] = static_cast<Exact>(std::ldexp(given, fraction_bits));
    bound.value += multiplier * rows[index].bound;
    for (const auto [column, coefficient] : rows[index].terms)
      bound.reduced_costs[column] -= multiplier * coefficient;
  }
  for (Column column = 0; column < ranges.size(); ++column) {
    const Exact cost = bound.reduced_costs[column];
    if (ranges[column] == Fixing::one || (ranges[column] == Fixing::both && cost < 0)) bound.value += cost;
  }
  return bound;
}

}  // namespace qcn::lp
