#include "solving/cores/hitting_sets.hpp"

#include <limits>

#include "base/errors/assert.hpp"

namespace qcn::cores {

HittingSets::HittingSets(const Settings& settings, const std::vector<Weight>* weights)
    : at_most_k_(settings.encodings.at_most_k),
      weights_(weights),
      solver_(sat::Solver::Use::many_small_calls, settings.stop) {}

void HittingSets::add(const Members& set) {
  sat::Clause clause;
  for (const Member member : set) {
    sat::Literal& taken = taken_[member];
    if (taken == 0) {
      taken = solver_.new_switch(false);
      soft_literals_[-taken].weight = weights_ != nullptr ? (*weights_)[member] : 1;
    }
    clause.push_back(taken);
  }
  solver_.add_clause(clause);
}

Members HittingSets::minimum() {
  // Stratification: heavy soft literals go first, or their weights would be worn down in many small steps.
  Weight threshold = 0;
  for (const auto& [literal, soft] : soft_literals_) threshold = std::max(threshold, soft.weight);
  for (;;) {
    sat::Clause assumptions;
    Weight next_heaviest = 0;
    for (const auto& [literal, soft] : soft_literals_) {
      if (soft.weight > 0 && 2 * soft.weight > threshold) {
        assumptions.push_back(literal);
      } else {
        next_heaviest = std::max(next_heaviest, soft.weight);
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
  Members set;
  for (const auto& [member, taken] : taken_) {
    if (solver_.holds(taken)) set.push_back(member);
  }
  return set;
}

// Asking again about the core alone often halves it. That pays, since a counter is built over the whole core.
sat::Clause HittingSets::failed_among(sat::Clause assumptions) {
  while (std::erase_if(assumptions, [&](sat::Literal literal) { return !solver_.failed(literal); }) > 0) {
    std::ranges::reverse(assumptions);
    if (solver_.solve(assumptions)) throw std::logic_error("a core is satisfiable");
  }
  return assumptions;
}

sat::Literal HittingSets::soft_at_most(const sat::Clause& counted, std::size_t bound) {
  const sat::Literal literal = solver_.new_switch(true);
  sat::GuardedSink guarded(solver_, literal);
  sat::at_most(at_most_k_, guarded, counted, bound);
  soft_literals_[literal] = {0, counted, bound};
  return literal;
}

void HittingSets::relax(const sat::Clause& core) {
  Weight least = std::numeric_limits<Weight>::max();
  for (const sat::Literal literal : core) least = std::min(least, soft_literals_[literal].weight);
  QCN_ASSERT(!core.empty() && least > 0);  // so the bound rises
  lower_bound_ += least;
  sat::Clause denied;
  for (const sat::Literal literal : core) {
    denied.push_back(-literal);
    SoftLiteral& soft = soft_literals_[literal];
    soft.weight -= least;
    if (soft.bound + 1 >= soft.counted.size()) continue;
    if (soft.next == 0) soft.next = soft_at_most(soft.counted, soft.bound + 1);
    soft_literals_[soft.next].weight += least;
  }
  solver_.add_clause(denied);
  if (denied.size() > 1) soft_literals_[soft_at_most(denied, 1)].weight = least;
}

}  // namespace qcn::cores
