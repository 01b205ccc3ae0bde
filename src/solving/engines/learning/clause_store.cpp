#include "solving/engines/learning/clause_store.hpp"

#include <algorithm>
#include <new>
#include <utility>

namespace qcn::learning {

Reason ClauseStore::add(std::span<const Literal> literals, std::uint32_t glue, std::uint32_t tag) {
  if (arena_.size() >= static_cast<std::size_t>(Reason::order)) throw std::bad_alloc();
  const auto clause = static_cast<Reason>(arena_.size());
  arena_.insert(arena_.end(), {{static_cast<std::uint32_t>(literals.size())}, {glue}, {0}, {tag}});
  arena_.insert(arena_.end(), literals.begin(), literals.end());
  // Every literal gets its watch list now, since adding a list later could move the one that is being
  // visited.
  for (const Literal literal : literals) {
    if (list_of_[literal.code] != 0) continue;
    list_of_[literal.code] = static_cast<std::uint32_t>(lists_.size());
    lists_.emplace_back();
  }
  watch(clause);
  return clause;
}

void ClauseStore::watch(Reason clause) {
  const std::span<const Literal> both = literals(clause);
  ++size_;
  if (both.size() == 1) return units_.push_back(clause);
  lists_[list_of_[both[0].code]].push_back({both[1], clause});
  lists_[list_of_[both[1].code]].push_back({both[0], clause});
}

bool ClauseStore::visit_watches(Literal falsified, std::vector<Watch>& watches) {
  bool conflict = false;
  auto kept = watches.begin();
  auto next = watches.begin();
  for (const auto end = watches.end(); next != end && !conflict;) {
    const Watch watch = *kept++ = *next++;
    if (assignment_->is_true(watch.blocker)) continue;
    Literal* const first = &at(watch.clause, header_size);
    const Literal other{first[0].code ^ first[1].code ^ falsified.code};
    kept[-1].blocker = other;
    if (assignment_->is_true(other)) continue;
    Literal* const last = first + at(watch.clause, size_field).code;
    Literal* replacement = first + 2;
    while (replacement != last && assignment_->is_false(*replacement)) ++replacement;
    if (replacement != last && assignment_->is_true(*replacement)) {
      kept[-1].blocker = *replacement;
      continue;
    }
    first[0] = other;
    first[1] = falsified;
    if (replacement != last) {
      std::swap(first[1], *replacement);
      lists_[list_of_[first[1].code]].push_back(*--kept);
    } else if (assignment_->is_open(other)) {
      assignment_->assign(other, watch.clause);
    } else {
      conflict = true;
      falsified_clause_ = watch.clause;
    }
  }
  watches.erase(kept, next);
  return !conflict;
}

bool ClauseStore::is_reason(Reason clause) const {
  const Literal first = literals(clause).front();
  return assignment_->is_true(first) && assignment_->reason(first.atom()) == clause;
}

std::vector<Reason> ClauseStore::all() const {
  std::vector<Reason> clauses;
  for (std::size_t offset = 0; offset < arena_.size(); offset += header_size + arena_[offset].code)
    clauses.push_back(static_cast<Reason>(offset));
  return clauses;
}

void ClauseStore::reduce(std::uint32_t conflict_number) {
  const auto cost = [&](Reason clause) {
    if (is_reason(clause) || literals(clause).size() <= 2) return 0.0;
    const double glue = at(clause, glue_field).code;
    return glue * glue * (100 + conflict_number - at(clause, last_use_field).code);
  };
  std::vector<Reason> clauses = all();
  std::vector<double> costs;
  for (const Reason clause : clauses) {
    if (at(clause, glue_field).code != given) costs.push_back(cost(clause));
  }
  if (costs.empty()) return;
  const auto middle = costs.begin() + std::ssize(costs) / 2;
  std::ranges::nth_element(costs, middle);
  std::erase_if(clauses, [&](Reason clause) { return cost(clause) > *middle; });
  keep_only(clauses);
}

void ClauseStore::forget(Atom atom) {
  std::vector<Reason> clauses = all();
  if (std::erase_if(clauses, [&](Reason clause) {
        return std::ranges::count(literals(clause), atom, &Literal::atom) > 0;
      }) > 0)
    keep_only(clauses);
}

void ClauseStore::keep_only(const std::vector<Reason>& clauses) {
  for (std::vector<Watch>& list : lists_) list.clear();
  units_.clear();
  size_ = 0;
  std::size_t end = 0;
  for (const Reason clause : clauses) {
    const auto moved = static_cast<Reason>(end);
    if (is_reason(clause)) assignment_->set_reason(literals(clause).front().atom(), moved);
    const std::size_t length = header_size + literals(clause).size();
    if (moved != clause) std::copy_n(&at(clause, 0), length, &at(moved, 0));
    end += length;
    watch(moved);
  }
  arena_.resize(end);
}

}  // namespace qcn::learning
