#pragma once

#include <cstdint>
#include <optional>
#include <string_view>

#include "qcn/amount.hpp"

namespace qcn {

// A Decimal as a count of its last place, for sums and comparisons.
__extension__ using Exact = __int128;

constexpr Exact exact_one = 1'000'000'000'000'000'000;

constexpr Exact magnitude(Exact value) { return value < 0 ? -value : value; }

// The divisor must be positive.
constexpr Exact floor_quotient(Exact value, Exact divisor) {
  return value / divisor - (value % divisor < 0 ? 1 : 0);
}

constexpr Exact exact(Decimal number) { return number.whole * exact_one + number.fraction; }

// The whole part must fit a Decimal.
constexpr Decimal decimal(Exact value) {
  const Exact whole = floor_quotient(value, exact_one);
  return {static_cast<std::int64_t>(whole), static_cast<std::int64_t>(value - whole * exact_one)};
}

inline double approximately(Decimal number) {
  return static_cast<double>(number.whole) + static_cast<double>(number.fraction) / 1e18;
}

// Reads what format_decimal() writes. It gives nothing for any other text, or if the size is 2^62 or more.
std::optional<Exact> parse_exact(std::string_view text);

}  // namespace qcn
