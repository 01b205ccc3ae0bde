#include "solving/lp/zero_half.hpp"

#include <algorithm>
#include <iterator>
#include <map>

#include "base/utility/sorted_set.hpp"

namespace qcn::lp {
namespace {

using Indices = std::vector<std::uint32_t>;

// Longer sums give dense rows, which slow the simplex by more than they raise the bound.
constexpr std::size_t most_rows_in_a_sum = 24;

Indices in_just_one(const Indices& a, const Indices& b) {
  Indices result;
  std::ranges::set_symmetric_difference(a, b, std::back_inserter(result));
  return result;
}

// A sum of rows modulo 2. An odd coefficient is made even with the column's nearer bound, which adds that
// distance to the slack. Halving then gives a violated row if the bound is odd and the slack below 1.
struct Parity {
  Indices rows;
  Indices odd_columns = {};  // only the fractional ones
  bool has_odd_bound = false;
  double slack = 0;
};

class Eliminator {
 public:
  Eliminator(std::span<const Row> rows, std::span<const double> values) : rows_(rows), values_(values) {
    for (std::uint32_t index = 0; index < rows.size(); ++index) {
      Parity parity{{index}, {}, rows[index].bound % 2 != 0, std::max(0.0, rows[index].slack(values))};
      if (parity.slack > 0.6) continue;
      for (const auto [column, coefficient] : rows[index].terms) {
        if (coefficient % 2 == 0) continue;
        parity.has_odd_bound ^= values[column] > 0.5;
        if (is_fractional(values[column])) parity.odd_columns.push_back(column);
      }
      if (parity.odd_columns.empty()) continue;
      for (const Column column : parity.odd_columns)
        sums_with_[column].push_back(static_cast<std::uint32_t>(sums_.size()));
      sums_.push_back(std::move(parity));
    }
  }

  std::vector<Row> cuts(const Stop& stop) && {
    Indices columns;
    for (const auto& [column, sums] : sums_with_) columns.push_back(column);
    std::ranges::stable_sort(columns, std::greater(), [&](Column column) { return distance(column); });
    for (const Column column : columns) {
      stop.check();
      eliminate(column);
    }
    return sorted_set(std::move(cuts_));
  }

 private:
  [[nodiscard]] double distance(Column column) const {
    return std::min(values_[column], 1 - values_[column]);
  }

  void eliminate(Column column) {
    Indices holders = sorted_set(std::move(sums_with_[column]));
    std::erase_if(holders, [&](std::uint32_t sum) {
      return !std::ranges::binary_search(sums_[sum].odd_columns, column);
    });
    if (holders.size() < 2) return;
    const std::uint32_t chosen = std::ranges::min(holders, {}, [&](std::uint32_t sum) {
      return std::pair(sums_[sum].slack > tolerance ? sums_[sum].slack : 0,
                       sums_[sum].rows.size() + sums_[sum].odd_columns.size());
    });
    const Parity pivot = std::exchange(sums_[chosen], {});
    for (const std::uint32_t index : holders) {
      if (index == chosen) continue;
      Parity& sum = sums_[index];
      sum = {in_just_one(sum.rows, pivot.rows), in_just_one(sum.odd_columns, pivot.odd_columns),
             sum.has_odd_bound != pivot.has_odd_bound, sum.slack + pivot.slack};
      if (sum.rows.size() > most_rows_in_a_sum || sum.slack > 0.9) {
        sum = {};
        continue;
      }
      for (const Column odd : pivot.odd_columns) sums_with_[odd].push_back(index);
      if (is_violated(sum)) cuts_.push_back(halved(sum));
    }
  }

  [[nodiscard]] bool is_violated(const Parity& sum) const {
    double slack = sum.slack;
    for (const Column column : sum.odd_columns) slack += distance(column);
    return sum.has_odd_bound && slack < 0.8;
  }

  [[nodiscard]] Row halved(const Parity& sum) const {
    std::map<Column, std::int32_t> coefficients;
    std::int32_t bound = 0;
    for (const std::uint32_t index : sum.rows) {
      bound += rows_[index].bound;
      for (const auto [column, coefficient] : rows_[index].terms) coefficients[column] += coefficient;
    }
    Row cut;
    for (auto [column, coefficient] : coefficients) {
      if (coefficient % 2 != 0) {
        const bool is_near_one = values_[column] > 0.5;  // then add -x ≥ -1, and otherwise x ≥ 0
        coefficient += is_near_one ? -1 : 1;
        bound -= is_near_one ? 1 : 0;
      }
      if (coefficient != 0) cut.terms.push_back({column, coefficient / 2});
    }
    cut.bound = (bound + 1) >> 1;
    return cut;
  }

  std::span<const Row> rows_;
  std::span<const double> values_;
  std::vector<Parity> sums_;
  std::map<Column, Indices> sums_with_;  // may list sums that have lost the column since
  std::vector<Row> cuts_;
};

}  // namespace

std::vector<Row> zero_half_cuts(std::span<const Row> rows, std::span<const double> values, const Stop& stop) {
  constexpr std::size_t most_terms = 120;
  constexpr std::int32_t highest_bound = 1000;
  std::vector<Row> cuts = Eliminator(rows, values).cuts(stop);
  std::erase_if(cuts, [](const Row& cut) {
    return cut.terms.size() > most_terms || std::abs(cut.bound) > highest_bound;
  });
  return cuts;
}

}  // namespace qcn::lp
