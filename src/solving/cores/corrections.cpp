#include "solving/cores/corrections.hpp"

#include <utility>

namespace qcn::cores {

Weight weight_of(const Members& members, std::span<const Weight> weights) {
  Weight sum = 0;
  for (const Member member : members) sum += weights.empty() ? 1 : weights[member];
  return sum;
}

const Members& Corrections::note_core() { return cores_.emplace_back(solver_->core()); }

// Drops whole cores until the rest is satisfiable. They are disjoint, so each adds to a lower bound.
std::optional<Members> Corrections::complete(const Members& scope, const Members& kept, Members dropped,
                                             std::size_t most_small_cores) {
  while (!solver_->check(without(scope, dropped))) {
    const Members droppable = without(note_core(), kept);
    constexpr std::size_t small = 20;
    if (droppable.empty() || (droppable.size() <= small && most_small_cores-- == 0)) return std::nullopt;
    dropped = united(dropped, droppable);
  }
  return common(dropped, solver_->correction());
}

// Leaves in `dropped` only those candidates that cannot come back.
// Halving finds a few among many in few calls.
void Corrections::take_back(const Members& scope, const Members& candidates, Members& dropped) {
  const Members tried = common(candidates, dropped);
  if (tried.empty()) return;
  const Members fewer = without(dropped, tried);
  if (solver_->check(without(scope, fewer))) {
    dropped = common(fewer, solver_->correction());
    return;
  }
  const Members blamed = common(tried, note_core());
  if (tried.size() == 1) return;
  // The candidates outside the core are likelier to come back, so they are tried first.
  const Members first = blamed.size() < tried.size()
                            ? without(tried, blamed)
                            : Members(tried.begin(), tried.begin() + std::ssize(tried) / 2);
  take_back(scope, first, dropped);
  take_back(scope, without(tried, first), dropped);
}

std::optional<Members> Corrections::minimal(const Members& scope, const Members& kept) {
  if (!solver_->check(kept)) {
    note_core();
    return std::nullopt;
  }
  Members dropped = common(scope, solver_->correction());
  take_back(scope, Members(dropped), dropped);
  return dropped;
}

void Corrections::make_minimal(const Members& scope, Members& dropped) {
  take_back(scope, Members(dropped), dropped);
}

bool Corrections::find_minimal(const Members& scope, RepairBounds& bounds, std::size_t most_small_cores) {
  bounds.best = complete(scope, {}, {}, most_small_cores);
  if (bounds.best) make_minimal(scope, *bounds.best);
  return bounds.is_minimal = bounds.best.has_value();
}

namespace {

Members weightless(Members members, const std::vector<Weight>* weights) {
  std::erase_if(members, [&](Member member) { return weights == nullptr || (*weights)[member] > 0; });
  return members;
}

// False if a core has no member that may be dropped.
bool add_cores(std::span<const Members> cores, const Members& scope, const Members& kept,
               HittingSets& hitting_sets) {
  for (const Members& core : cores) {
    if (!std::ranges::includes(scope, core)) continue;
    const Members droppable = without(core, kept);
    if (droppable.empty()) return false;
    hitting_sets.add(droppable);
  }
  return true;
}

}  // namespace

void Corrections::find_lightest(const Members& scope, const Members& kept, const std::vector<Weight>* weights,
                                RepairBounds& bounds) {
  const auto weight = [&](const Members& members) {
    return weight_of(members, weights != nullptr ? std::span(*weights) : std::span<const Weight>());
  };
  const auto is_optimal = [&] { return bounds.is_minimal && weight(*bounds.best) <= bounds.lower_bound; };
  HittingSets hitting_sets(settings_, weights);
  for (std::size_t seen = 0; !is_optimal();) {
    if (!add_cores(std::span(cores_).subspan(std::exchange(seen, cores_.size())), scope, kept, hitting_sets))
      return;
    const Members hitting_set = hitting_sets.minimum();
    bounds.lower_bound = std::max(bounds.lower_bound, hitting_sets.lower_bound());
    if (is_optimal()) return;
    std::optional<Members> found = complete(scope, kept, hitting_set);
    if (!found) return;
    // Until a minimal correction set is known, `bounds` takes this one at once, in case the search is
    // stopped.
    Members& dropped = bounds.is_minimal ? *found : bounds.best.emplace(std::move(*found));
    if (weight(dropped) > bounds.lower_bound) take_back(scope, without(dropped, hitting_set), dropped);
    if (bounds.is_minimal && weight(dropped) >= weight(*bounds.best)) continue;
    // A lightest correction set can hold a needless member only if that member weighs nothing.
    const bool is_lightest = weight(dropped) <= bounds.lower_bound;
    take_back(scope, is_lightest ? weightless(dropped, weights) : common(dropped, hitting_set), dropped);
    if (std::exchange(bounds.is_minimal, true)) bounds.best = std::move(dropped);
  }
}

}  // namespace qcn::cores
