#include "solving/lp/first_order.hpp"

#include <algorithm>
#include <bit>
#include <numeric>

namespace qcn::lp {
namespace {

// How far a column moves in one sweep for a reduced cost of one unit.
constexpr float pace = 0.5F;

float clipped(float value) { return std::min(std::max(value, 0.0F), 1.0F); }

std::uint64_t hash_of(const Row& row) {
  auto hash = static_cast<std::uint64_t>(row.bound);
  for (const Term term : row.terms) hash = (std::rotl(hash, 23) + term.column) * 0x9E3779B97F4A7C15U;
  return hash;
}

}  // namespace

FirstOrderProgram::FirstOrderProgram(std::span<const Cost> costs, const Stop& stop)
    : costs_(costs),
      stop_(&stop),
      unit_(std::max(1.0, std::accumulate(costs.begin(), costs.end(), 0.0) /
                              static_cast<double>(std::max<std::size_t>(costs.size(), 1)))),
      centres_(costs.size()) {
  for (const Cost cost : costs)
    unclipped_.push_back(-pace * static_cast<float>(static_cast<double>(cost) / unit_));
}

std::vector<double> FirstOrderProgram::values() const { return {centres_.begin(), centres_.end()}; }

// A row with no multiplier and much slack is unlikely to matter again, and will be found again if it does.
void FirstOrderProgram::drop_idle_rows() {
  constexpr double much_slack = 0.3;
  const std::vector<double> now = values();
  std::size_t kept = 0;
  for (std::size_t index = 0; index < rows_.size(); ++index) {
    if (multipliers_[index] == 0 && !rows_[index].is_equation && rows_[index].slack(now) > much_slack)
      continue;
    std::swap(rows_[kept], rows_[index]);
    multipliers_[kept++] = multipliers_[index];
  }
  rows_.resize(kept);
  multipliers_.resize(kept);
}

std::size_t FirstOrderProgram::add(std::vector<Row> rows) {
  drop_idle_rows();
  const std::size_t before = rows_.size();
  // Two rows with one hash count as the same, which can only weaken the bound.
  std::vector<std::uint64_t> known(std::bit_ceil(2 * (before + rows.size() + 1)));
  const auto is_new = [&](const Row& row) {
    const std::uint64_t hash = hash_of(row) | 1U;
    std::size_t at = hash >> 32U & (known.size() - 1);
    while (known[at] != 0 && known[at] != hash) at = (at + 1) & (known.size() - 1);
    return std::exchange(known[at], hash) == 0;
  };
  for (const Row& row : rows_) is_new(row);
  // Neighbouring rows share columns, and in that order their steps would mostly undo each other.
  random_.shuffle(rows);
  for (Row& row : rows) {
    if (!row.terms.empty() && is_new(row)) rows_.push_back(std::move(row));
  }
  multipliers_.resize(rows_.size());
  pack();
  return rows_.size() - before;
}

void FirstOrderProgram::pack() {
  packed_.clear();
  terms_.clear();
  for (const Row& row : rows_) {
    float squares = 0;
    for (const auto [column, coefficient] : row.terms) {
      terms_.push_back({column, static_cast<float>(coefficient)});
      squares += terms_.back().coefficient * terms_.back().coefficient;
    }
    packed_.push_back({static_cast<std::uint32_t>(terms_.size()), static_cast<float>(row.bound),
                       1 / (pace * squares), row.is_equation ? -std::numeric_limits<float>::infinity() : 0});
  }
}

// Gives the bound of the new multipliers, roughly and in units.
double FirstOrderProgram::sweep_once() {
  double bound = 0;
  const PackedTerm* first = terms_.data();
  for (std::size_t index = 0; index < packed_.size(); ++index) {
    const Packed& row = packed_[index];
    const std::span terms(std::exchange(first, terms_.data() + row.end), terms_.data() + row.end);
    float lack = row.bound;
    for (const auto [column, coefficient] : terms) lack -= coefficient * clipped(unclipped_[column]);
    const float multiplier = std::max(multipliers_[index] + lack * row.step, row.least_multiplier);
    const float change = pace * (multiplier - std::exchange(multipliers_[index], multiplier));
    for (const auto [column, coefficient] : terms) unclipped_[column] += coefficient * change;
    bound += multiplier * row.bound;
  }
  for (std::size_t column = 0; column < centres_.size(); ++column) {
    const float against_the_cost = unclipped_[column] - centres_[column];
    bound -= std::max(against_the_cost, 0.0F) / pace;
    centres_[column] = clipped(unclipped_[column]);
    unclipped_[column] = centres_[column] + against_the_cost;
  }
  return bound;
}

void FirstOrderProgram::sweep(unsigned count) {
  std::vector<double> best;
  double best_bound = -std::numeric_limits<double>::infinity();
  for (unsigned done = 0; done < count; ++done) {
    stop_->check();
    const double rough = sweep_once();
    if (rough < best_bound || 2 * done + 2 < count) continue;
    best_bound = rough;
    best.assign(multipliers_.begin(), multipliers_.end());
  }
  best.resize(rows_.size());
  for (double& multiplier : best) multiplier *= unit_;
  bound_ = DualBound::from(best, rows_, costs_, std::vector(costs_.size(), Fixing::both)).value;
}

}  // namespace qcn::lp
