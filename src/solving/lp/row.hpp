#pragma once

#include <cstdint>
#include <span>
#include <vector>

namespace qcn::lp {

// A variable from 0 to 1.
using Column = std::uint32_t;
// The costs of a program sum to less than 2^50.
using Cost = std::uint64_t;

// Values this close to a whole number count as whole. Only the course of a search depends on it.
constexpr double tolerance = 1e-6;

constexpr bool is_fractional(double value) { return value > tolerance && value < 1 - tolerance; }

struct Term {
  Column column;
  std::int32_t coefficient;

  auto operator<=>(const Term&) const = default;
};

// The sum of the terms is at least `bound`, or exactly that.
struct Row {
  std::vector<Term> terms;  // sorted
  std::int32_t bound = 1;
  bool is_equation = false;

  // The slack is negative if the values violate the row.
  [[nodiscard]] double slack(std::span<const double> values) const {
    double sum = -bound;
    for (const auto [column, coefficient] : terms) sum += coefficient * values[column];
    return sum;
  }

  auto operator<=>(const Row&) const = default;
};

// The row "at least one of these columns is 1". The columns must be sorted.
inline Row cover_of(std::span<const Column> columns) {
  Row row;
  row.terms.reserve(columns.size());
  for (const Column column : columns) row.terms.push_back({column, 1});
  return row;
}

}  // namespace qcn::lp
