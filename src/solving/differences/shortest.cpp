#include "solving/differences/shortest.hpp"

#include <algorithm>
#include <optional>

#include "solving/differences/distances.hpp"

namespace qcn::differences {

ShortestSearch::ShortestSearch(const System& system, const Times& solution, const Stop& stop)
    : system_(&system), source_(system.source.value()) {
  take(solution);
  lower_ = system.choices.empty()
               ? upper_
               : system.units.rank(Distances(system.arcs, solution, {}).from(source_)[source_ + 1]);
  stop_ = stop;  // only now, so that there are always bounds to give
}

void ShortestSearch::take(const Times& solution) {
  best_weight_ = Distances(system_->arcs_chosen_by(solution), solution, stop_).from(source_)[source_ + 1];
  upper_ = system_->units.rank(best_weight_);
  best_ = solution;
}

bool ShortestSearch::ask(Search& search, Exact rank, std::uint64_t conflicts) {
  const Outcome outcome =
      search.solve({}, rank + 1 == upper_ ? std::nullopt : std::optional(cap(rank)), conflicts);
  if (outcome == Outcome::unsatisfiable) lower_ = rank + 1;
  if (outcome == Outcome::satisfiable) {
    take(search.times());
    search.follow(best_);
    search.require(cap(upper_ - 1));
  }
  return outcome != Outcome::out_of_budget;
}

// Bisection with small budgets moves both bounds far. Most of the work then goes into beating the best
// solution, since only that can end in a proof, and all that it learns stays true.
void ShortestSearch::narrow(Search& search, std::uint64_t most_conflicts) {
  constexpr std::uint64_t first_budget = 30;
  constexpr std::uint64_t share_of_descent = 100;
  const auto left_until = [&](std::uint64_t last) {
    return std::min(last, most_conflicts) - std::min({search.conflicts(), last, most_conflicts});
  };
  search.require(cap(upper_ - 1));
  for (std::uint64_t budget = first_budget; !is_proven() && left_until(unlimited) > 0; budget *= 2) {
    for (Exact low = lower_; low + 1 < upper_;) {
      const Exact middle = (low + upper_ - 1) / 2;
      ask(search, middle, left_until(search.conflicts() + budget));
      if (middle < upper_) low = middle + 1;
    }
    const std::uint64_t last = search.conflicts() + share_of_descent * budget;
    while (!is_proven() && ask(search, upper_ - 1, left_until(last))) {
    }
    for (Exact high = upper_ - 1; lower_ < std::min(high, upper_ - 1);) {
      const Exact middle = (lower_ + std::min(high, upper_ - 1)) / 2;
      if (!ask(search, middle, left_until(search.conflicts() + budget))) high = middle;
    }
  }
}

Places ShortestSearch::best_places() const {
  return places_of(*system_, system_->arcs_chosen_by(best_), Arc{source_ + 1, source_, -best_weight_}, {});
}

}  // namespace qcn::differences
