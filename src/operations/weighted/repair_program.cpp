#include "operations/weighted/repair_program.hpp"

#include "base/errors/assert.hpp"
#include "base/utility/sorted_set.hpp"
#include "operations/weighted/polish.hpp"
#include "solving/cores/extractors.hpp"

namespace qcn::weighted {
namespace {

constexpr lp::Cost no_repair = lp::Cost{1} << 55U;

Members dropped_by(Values values) {
  Members dropped;
  for (Member member = 0; member < values.size(); ++member) {
    if (values[member] > 0.5) dropped.push_back(member);
  }
  return dropped;
}

std::vector<lp::Row> violated_rows(const std::vector<Members>& conflicts, Values values) {
  std::vector<lp::Row> rows;
  for (const Members& conflict : conflicts) {
    if (lp::Row row = lp::cover_of(conflict); row.slack(values) < -0.001) rows.push_back(std::move(row));
  }
  return rows;
}

}  // namespace

RepairProgram::RepairProgram(const Problem& problem, std::span<const Weight> weights,
                             const SolverFor& solver_for, cores::RepairBounds& bounds, const Stop& stop)
    : guards_(problem),
      weights_(weights),
      solver_for_(&solver_for),
      bounds_(&bounds),
      stop_(&stop),
      best_cost_(bounds.best ? cores::weight_of(*bounds.best, weights) : no_repair) {
  if (std::unique_ptr<GrowingNetwork> network = make_growing_network(guards_, stop))
    greedy_.emplace(guards_, weights, std::move(network));
}

cores::SubsetSolver& RepairProgram::solver() {
  if (!solver_) solver_ = (*solver_for_)(guards_.problem());
  return *solver_;
}

std::vector<double> RepairProgram::values_of(const Members& dropped) const {
  std::vector<double> values(weights_.size());
  for (const Member member : dropped) values[member] = 1;
  return values;
}

// The members outside `dropped` must be able to hold together. That repair is made minimal and becomes the
// best, unless a minimal one that costs no more is known.
void RepairProgram::offer(Members dropped, bool is_minimal) {
  if (bounds_->is_minimal && cores::weight_of(dropped, weights_) >= best_cost_) return;
  if (!is_minimal && greedy_) {
    std::optional<Rounding> rounding = greedy_->round(values_of(dropped));
    if (rounding && std::ranges::includes(dropped, rounding->dropped))
      std::tie(dropped, is_minimal) = std::pair(std::move(rounding->dropped), rounding->is_minimal);
  }
  // Until a minimal repair is known, the bounds take this one at once, in case the search is stopped.
  if (!bounds_->is_minimal) bounds_->best = dropped;
  if (!is_minimal)
    cores::Corrections(solver(), {.stop = *stop_})
        .make_minimal(cores::all_members(weights_.size()), bounds_->is_minimal ? dropped : *bounds_->best);
  if (std::exchange(bounds_->is_minimal, true)) bounds_->best = std::move(dropped);
  best_cost_ = cores::weight_of(*bounds_->best, weights_);
}

bool RepairProgram::find_first() {
  if (bounds_->is_minimal) return true;
  std::optional<Rounding> rounding = greedy_ ? greedy_->round(values_of({})) : std::nullopt;
  if (!(rounding && rounding->is_minimal) && guards_.problem().calculus().has_endpoints() &&
      !weights_.empty()) {
    // Local search comes first, since the exact solver is dear and a better repair leaves it less to do.
    if (rounding) bounds_->best = rounding->dropped;
    std::optional<Members> polished = polish(guards_, weights_, greedy_->timeline(), 8, *stop_);
    if (polished &&
        (!rounding || cores::weight_of(*polished, weights_) < cores::weight_of(rounding->dropped, weights_)))
      rounding = {std::move(*polished), false};
  }
  if (!rounding && !solver().check({})) return false;
  if (!rounding) rounding = {solver().correction(), false};
  offer(std::move(rounding->dropped), rounding->is_minimal);
  return true;
}

void RepairProgram::improve(unsigned sweeps) {
  if (!guards_.problem().calculus().has_endpoints() || best_cost_ == 0) return;
  greedy_->round(values_of(*bounds_->best));
  if (std::optional<Members> polished = polish(guards_, weights_, greedy_->timeline(), sweeps, *stop_))
    offer(std::move(*polished), false);
}

std::vector<lp::Row> RepairProgram::equations() const {
  std::vector<lp::Row> rows;
  for (std::uint32_t edge = 0; edge < guards_.problem().edge_count(); ++edge) {
    if (!guards_.is_choice(edge)) continue;
    Members members;
    for (const std::uint32_t guard : guards_.on_edge(edge)) members.push_back(guards_.member(guard));
    rows.push_back(lp::cover_of(sorted_set(std::move(members))));
    rows.back().is_equation = true;
  }
  return rows;
}

bool RepairProgram::has_cheap_conflicts() {
  return has_only_comparisons(guards_) || !separate(values_of({})).empty();
}

TriangleFinder& RepairProgram::triangles() {
  return triangles_ ? *triangles_ : triangles_.emplace(guards_, *stop_);
}

std::vector<lp::Row> RepairProgram::violated_triangles(Values values) {
  std::vector<Members> conflicts = triangles().violated(values);
  add_conflicts_on_pairs(values, conflicts);
  return violated_rows(conflicts, values);
}

std::vector<lp::Row> RepairProgram::separate(Values values) {
  if (!cycles_) {
    cycles_.emplace(guards_, *stop_);
    are_cycles_enough_ = has_only_comparisons(guards_);
  }
  std::vector<Members> conflicts = cycles_->violated(values);
  if (!are_cycles_enough_) std::ranges::move(triangles().violated(values), std::back_inserter(conflicts));
  add_conflicts_on_pairs(values, conflicts);
  return violated_rows(conflicts, values);
}

void RepairProgram::add_conflicts_on_pairs(Values values, std::vector<Members>& conflicts) const {
  for (std::uint32_t edge = 0; edge < guards_.problem().edge_count(); ++edge) {
    if (Members on_pair;
        !guards_.on_edge(edge).empty() && guards_.rule_out(edge, guards_.fixed(edge), values) < 1) {
      guards_.rule_out(edge, guards_.fixed(edge), values, &on_pair);
      conflicts.push_back(sorted_set(std::move(on_pair)));
    }
  }
}

// Takes disjoint cores out of `kept` until the rest can hold, and then offers that solution as a repair.
std::vector<Members> RepairProgram::disjoint_cores(Members kept) {
  std::vector<Members> found;
  while (!solver().check(kept)) {
    Members& core = found.emplace_back(solver().core());
    cores::shrink(solver(), core);
    if (core.empty()) throw std::logic_error("the fixed labels of a repaired problem conflict");
    kept = cores::without(kept, core);
  }
  offer(solver().correction(), false);
  return found;
}

std::vector<lp::Row> RepairProgram::separate_or_accept(Values values) {
  const Members dropped = dropped_by(values);
  if (std::optional<Rounding> rounding = greedy_ ? greedy_->round(values, true) : std::nullopt) {
    const bool are_a_repair = std::ranges::includes(dropped, rounding->dropped);
    std::vector<lp::Row> rows = violated_rows(rounding->conflicts, values);
    offer(std::move(rounding->dropped), rounding->is_minimal);
    if (are_a_repair || !rows.empty()) return rows;
  }
  return violated_rows(disjoint_cores(cores::without(cores::all_members(values.size()), dropped)), values);
}

void RepairProgram::round(Values values) {
  if (std::optional<Rounding> rounding = greedy_ ? greedy_->round(values) : std::nullopt)
    offer(std::move(rounding->dropped), rounding->is_minimal);
}

}  // namespace qcn::weighted
