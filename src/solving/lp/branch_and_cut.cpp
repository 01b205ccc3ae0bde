#include "solving/lp/branch_and_cut.hpp"

#include <algorithm>
#include <bit>
#include <cmath>
#include <numeric>

#include "base/utility/sorted_set.hpp"
#include "solving/lp/zero_half.hpp"

namespace qcn::lp {
namespace {

// Picks the rows that are most violated for their length. Rows that share columns tend to be mended by the
// same pivots, so only a few of them are taken at a time.
std::vector<Row> best_of(std::vector<Row> rows, std::span<const double> values) {
  constexpr unsigned most_on_a_column = 4;
  std::vector<std::pair<double, std::size_t>> order;
  for (std::size_t index = 0; index < rows.size(); ++index) {
    const double slack = rows[index].slack(values);
    if (slack < -10 * tolerance) order.emplace_back(slack / std::sqrt(rows[index].terms.size() + 1), index);
  }
  std::ranges::sort(order);
  std::vector<unsigned> uses(values.size());
  std::vector<Row> best;
  for (const auto& [depth, index] : order) {
    const std::vector<Term>& terms = rows[index].terms;
    if (std::ranges::any_of(terms, [&](Term term) { return uses[term.column] >= most_on_a_column; }))
      continue;
    for (const Term term : terms) ++uses[term.column];
    best.push_back(std::move(rows[index]));
  }
  return best;
}

}  // namespace

BranchAndCut::BranchAndCut(LazyProgram& program, std::span<const Cost> costs, std::vector<Row> rows,
                           const Stop& stop)
    : program_(&program),
      costs_(costs),
      stop_(&stop),
      relaxation_(costs, stop),
      pseudo_costs_(costs.size() + 1) {
  for (const Cost cost : costs) step_ = std::gcd(step_, cost);
  step_ = std::max<Cost>(step_, 1);
  relaxation_.add(std::move(rows));
}

Cost BranchAndCut::lower_bound() const {
  Cost least = program_->best_cost();
  for (const Node& node : open_) least = std::min(least, node.bound);
  return least;
}

// False if the node holds nothing cheaper than the best solution.
bool BranchAndCut::solve_relaxation() {
  Cost& bound = open_.back().bound;
  const Cost best = program_->best_cost();
  if (bound >= best) return false;
  bound = relaxation_.solve(best) ? std::max(bound, rounded_up(relaxation_.bound().value, step_)) : best;

  return bound < best;
}

bool BranchAndCut::add_violated(std::vector<Row> rows) {
  constexpr unsigned idle_solves = 5;
  rows = best_of(sorted_set(std::move(rows)), relaxation_.values());
  if (rows.empty()) return false;
  std::ranges::move(relaxation_.take_idle_rows(idle_solves), std::back_inserter(pool_));
  const std::size_t most_pooled = 20'000 + 4 * costs_.size();
  if (pool_.size() > most_pooled) pool_.erase(pool_.begin(), pool_.begin() + std::ssize(pool_) / 2);
  relaxation_.add(std::move(rows));
  return true;
}

// Solves and adds rows in turn. Whole values are never left unexamined, whatever `most_rounds` is. False if
// the node holds nothing cheaper than the best solution.
bool BranchAndCut::tighten(unsigned most_rounds) {
  for (unsigned round = 0; solve_relaxation(); ++round) {
    const std::vector<double>& values = relaxation_.values();
    // A row that is still violated means that Clp gave up. More rows will not help then, but branching will.
    if (std::ranges::any_of(relaxation_.rows(),
                            [&](const Row& row) { return row.slack(values) < -10 * tolerance; }))
      return true;
    const bool are_whole = std::ranges::none_of(values, is_fractional);
    if (round >= most_rounds && !are_whole) return true;
    if (visits_ == 0 && round >= 4 && std::has_single_bit(round)) program_->round(values);
    std::vector<Row> rows = program_->separate(values);
    const auto violated =
        std::ranges::partition(pool_, [&](const Row& row) { return row.slack(values) > -0.01; });
    std::ranges::move(violated, std::back_inserter(rows));
    pool_.erase(violated.begin(), violated.end());
    if (add_violated(std::move(rows))) continue;
    if (!are_whole || !add_violated(program_->separate_or_accept(values))) break;
  }
  return open_.back().bound < program_->best_cost();
}

void BranchAndCut::tighten_root() {
  constexpr unsigned most_rounds = 200;
  if (tighten(most_rounds)) program_->round(relaxation_.values());
  for (unsigned stalls = 0; stalls < 5 && !is_solved();) {
    const Exact before = relaxation_.bound().value;
    if (!add_violated(zero_half_cuts(relaxation_.rows(), relaxation_.values(), *stop_)) || !tighten(2))
      return;
    program_->round(relaxation_.values());
    const Exact gain = relaxation_.bound().value - before;
    // A round that closes under 2% of the gap has stalled.
    stalls += 50 * gain < exact(program_->best_cost()) - before ? 1U : 0U;
  }
}

void BranchAndCut::search(std::uint64_t work) {
  for (const std::uint64_t start = relaxation_.work(); !open_.empty() && relaxation_.work() - start < work;)
    visit();
}

void BranchAndCut::restrict(Column column, Fixing range) {
  relaxation_.restrict(column, range);
  trail_.push_back(column);
}

void BranchAndCut::visit() {
  constexpr unsigned most_rounds = 3;
  stop_->check();
  const Node node = open_.back();
  for (; trail_.size() > node.depth; trail_.pop_back()) relaxation_.restrict(trail_.back(), Fixing::both);
  if (node.bound >= program_->best_cost()) return open_.pop_back();
  if (node.range != Fixing::both) restrict(node.column, node.range);
  ++visits_;
  const bool is_open = tighten(most_rounds);
  learn_from(node);
  if (!is_open) return open_.pop_back();
  if (visits_ % 4 == 0) program_->round(relaxation_.values());
  fix_by_reduced_costs();
  const std::optional<Column> column = branching_column();
  if (!column) {
    // Every column is fixed, so one point is left. The program tests it exactly, without relying on Clp.
    program_->separate_or_accept(relaxation_.values());
    return open_.pop_back();
  }
  const double value = relaxation_.values()[*column];
  open_.back() = {open_.back().bound, trail_.size(), *column, Fixing::zero, relaxation_.bound().value, value};
  open_.push_back(
      {open_.back().bound, trail_.size(), *column, Fixing::one, relaxation_.bound().value, 1 - value});
  if (value < 0.4) std::swap(open_.back(), open_[open_.size() - 2]);
}

void BranchAndCut::fix_by_reduced_costs() {
  const DualBound& bound = relaxation_.bound();
  const Exact room = exact(program_->best_cost()) - exact(step_) - bound.value;
  for (Column column = 0; column < costs_.size(); ++column) {
    const Exact cost = bound.reduced_costs[column];
    if (relaxation_.range(column) == Fixing::both && std::max(cost, -cost) > room)
      restrict(column, cost > 0 ? Fixing::zero : Fixing::one);
  }
}

void BranchAndCut::learn_from(const Node& node) {
  if (!is_fractional(node.distance)) return;
  const Exact gain = std::min(relaxation_.bound().value, exact(program_->best_cost())) - node.parents_value;
  for (const std::size_t index : {std::size_t{node.column}, costs_.size()}) {
    PseudoCost& cost = pseudo_costs_[index][node.range == Fixing::one ? 1 : 0];
    cost.sum += std::max(0.0, static_cast<double>(gain)) / node.distance;
    ++cost.count;
  }
}

// Chooses the column with the best product of expected gains. If the values are whole, rounding errors have
// kept the bound short, and any free column will do.
std::optional<Column> BranchAndCut::branching_column() const {
  std::vector<double> support(costs_.size());
  for (std::size_t index = 0; index < relaxation_.rows().size(); ++index) {
    for (const Term term : relaxation_.rows()[index].terms)
      support[term.column] += std::abs(static_cast<double>(relaxation_.bound().multipliers[index]));
  }
  std::optional<Column> best;
  double best_score = -1;
  for (Column column = 0; column < costs_.size(); ++column) {
    if (relaxation_.range(column) != Fixing::both) continue;
    const double value = relaxation_.values()[column];
    double score = is_fractional(value) ? value * (1 - value) : 0;
    for (const unsigned side : {0U, 1U}) {
      const PseudoCost own = pseudo_costs_[column][side];
      const PseudoCost all = pseudo_costs_.back()[side];
      score *= 1 + (own.count > 0 ? own.sum / own.count
                                  : all.sum / std::max(all.count, 1U) + 0.1 * support[column]);
    }
    if (score > best_score) std::tie(best, best_score) = std::pair(column, score);
  }
  return best;
}

}  // namespace qcn::lp
