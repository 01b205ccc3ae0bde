#include "cores/hitting_sets.hpp"

#include <limits>

namespace qcn::cores {

HittingSets::HittingSets(const Settings& settings, const std::vector<Weight>* weights)
    : at_most_k_(settings.encodings.at_most_k),
      weights_(weights),
      solver_(sat::Solver::Use::many_small_calls, settings.stop) {}

void HittingSets::add(const Groups& set) {
  sat::Clause clause;
  for (const Group group : set) {
    sat::Literal& taken = taken_[group];
    if (taken == 0) {
      taken = solver_.new_switch(false);
      wishes_[-taken].weight = weights_ != nullptr ? (*weights_)[group] : 1;
    }
    clause.push_back(taken);
  }
  solver_.add_clause(clause);
}

Groups HittingSets::minimum() {
  // Heavy wishes go first, or their weights would be worn down in many small steps.
  Weight threshold = 0;
  for (const auto& [literal, wish] : wishes_) threshold = std::max(threshold, wish.weight);
  for (;;) {
    sat::Clause assumptions;
    Weight next_heaviest = 0;
    for (const auto& [literal, wish] : wishes_) {
      if (wish.weight > 0 && 2 * wish.weight > threshold) {
        assumptions.push_back(literal);
      } else {
        next_heaviest = std::max(next_heaviest, wish.weight);
      }
    }
    if (!solver_.solve(assumptions)) {
      relax(failed_among(std::move(assumptions)));
    } else if (next_heaviest > 0) {
      threshold = next_heaviest;
    } else {
      break;
    }
  }
  Groups set;
  for (const auto& [group, taken] : taken_) {
    if (solver_.holds(taken)) set.push_back(group);
  }
  return set;
}

// Asking again about the core alone often halves it, and its size is that of the counter built on it.
sat::Clause HittingSets::failed_among(sat::Clause assumptions) {
  while (std::erase_if(assumptions, [&](sat::Literal literal) { return !solver_.failed(literal); }) > 0) {
    std::ranges::reverse(assumptions);
    if (solver_.solve(assumptions)) throw std::logic_error("a core is satisfiable");
  }
  return assumptions;
}

sat::Literal HittingSets::wish_at_most(const sat::Clause& counted, std::size_t bound) {
  const sat::Literal literal = solver_.new_switch(true);
  sat::GuardedSink guarded(solver_, literal);
  sat::at_most(at_most_k_, guarded, counted, bound);
  wishes_[literal] = {0, counted, bound};
  return literal;
}

void HittingSets::relax(const sat::Clause& core) {
  Weight least = std::numeric_limits<Weight>::max();
  for (const sat::Literal literal : core) least = std::min(least, wishes_[literal].weight);
  lower_bound_ += least;
  sat::Clause denied;
  for (const sat::Literal literal : core) {
    denied.push_back(-literal);
    Wish& wish = wishes_[literal];
    wish.weight -= least;
    if (wish.bound + 1 >= wish.counted.size()) continue;
    if (wish.next == 0) wish.next = wish_at_most(wish.counted, wish.bound + 1);
    wishes_[wish.next].weight += least;
  }
  solver_.add_clause(denied);
  if (denied.size() > 1) wishes_[wish_at_most(denied, 1)].weight = least;
}

}  // namespace qcn::cores
