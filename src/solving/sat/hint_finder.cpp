#include "solving/sat/hint_finder.hpp"

#include <algorithm>
#include <stdexcept>
#include <utility>

#include "base/utility/random.hpp"
#include "base/utility/sorted_set.hpp"

namespace qcn::sat {
namespace {

// The hash is the same for any order of the literals.
std::uint64_t hash_of(const Clause& clause) {
  std::uint64_t sum = 0;
  for (const Literal literal : clause) sum += Random(static_cast<std::uint32_t>(literal)).next();
  return sum;
}

// Binary DRAT writes a literal as 2·variable + sign, seven bits to a byte, lowest first. A 0 ends the clause.
Clause take_clause(std::span<const unsigned char>& bytes) {
  Clause clause;
  unsigned number = 0;
  for (unsigned shift = 0; !bytes.empty();) {
    const unsigned byte = bytes.front();
    bytes = bytes.subspan(1);
    number |= (byte & 0x7FU) << shift;
    shift = byte < 0x80 ? 0 : shift + 7;
    if (shift != 0) continue;
    if (number == 0) break;
    clause.push_back(static_cast<Literal>(number / 2) * (number % 2 == 0 ? 1 : -1));
    number = 0;
  }
  return clause;
}

}  // namespace

HintFinder::HintFinder(certificate::Refutation& refutation, Literal variable_count)
    : refutation_(&refutation),
      variables_(static_cast<std::size_t>(variable_count) + 1),
      watches_(2 * variables_.size()) {}

void HintFinder::replay(std::span<const unsigned char> proof, const Stop& stop) {
  for (StepId step = 0, given = refutation_->size(); step < given && !refuted_; ++step) {
    stop.check_sometimes(step);
    add(step);
  }
  while (!refuted_ && !proof.empty()) {
    stop.check();
    const bool is_deletion = proof.front() == 'd';
    proof = proof.subspan(1);
    if (is_deletion) {
      remove(take_clause(proof));
    } else {
      derive(take_clause(proof));
    }
  }
  if (!refuted_) throw std::logic_error("CaDiCaL's proof does not reach the empty clause");
}

void HintFinder::assign(Literal literal, StepId reason) {
  state(literal) = {literal > 0 ? 1 : -1, reason};
  trail_.push_back(literal);
}

void HintFinder::add(StepId step) {
  Clause literals =
      sorted_set(Clause(refutation_->literals(step).begin(), refutation_->literals(step).end()));
  if (std::ranges::any_of(literals, [&](Literal literal) { return value(literal) > 0; })) return;
  const auto open =
      std::partition(literals.begin(), literals.end(), [&](Literal literal) { return value(literal) == 0; }) -
      literals.begin();
  if (open >= 2) {
    const auto index = static_cast<std::uint32_t>(clauses_.size());
    watches(literals[0]).push_back({literals[1], index});
    watches(literals[1]).push_back({literals[0], index});
    by_hash_.emplace(hash_of(literals), index);
    clauses_.push_back({std::move(literals), step});
    return;
  }
  if (open == 1) assign(literals.front(), step);
  const std::optional<StepId> conflict = open == 0 ? step : propagate();
  settle();
  if (conflict) refutation_->add_resolvent({}, hints_for(*conflict, 0));
  refuted_ = conflict.has_value();
}

// What follows with no assumption gets a unit clause, which outlives the clauses that gave it.
void HintFinder::settle() {
  for (; settled_ < trail_.size(); ++settled_) {
    const Literal literal = trail_[settled_];
    const std::vector<StepId> hints = hints_for(state(literal).reason, literal);
    if (hints.size() > 1) state(literal).reason = refutation_->add_resolvent({&literal, 1}, hints);
    state(literal).holds_for_good = true;
  }
}

void HintFinder::remove(Clause literals) {
  literals = sorted_set(std::move(literals));
  for (auto [entry, end] = by_hash_.equal_range(hash_of(literals)); entry != end; ++entry) {
    if (sorted_set(clauses_[entry->second].literals) != literals) continue;
    clauses_[entry->second].literals = Clause();
    by_hash_.erase(entry);
    return;
  }
}

void HintFinder::derive(const Clause& literals) {
  if (std::ranges::any_of(literals, [&](Literal literal) { return value(literal) > 0; })) return;
  for (const Literal literal : literals) {
    if (value(literal) != 0) continue;
    assign(-literal, 0);
    state(literal).is_assumed = true;
  }
  const std::optional<StepId> conflict = propagate();
  if (!conflict) throw std::logic_error("a clause of CaDiCaL's proof does not follow by unit propagation");
  const StepId step = refutation_->add_resolvent(literals, hints_for(*conflict, 0));
  for (; trail_.size() > settled_; trail_.pop_back()) state(trail_.back()) = {};
  head_ = settled_;
  add(step);
}

std::optional<certificate::StepId> HintFinder::propagate() {
  while (head_ < trail_.size()) {
    if (const std::optional<StepId> conflict = visit_watches(-trail_[head_++])) return conflict;
  }
  return std::nullopt;
}

std::optional<certificate::StepId> HintFinder::visit_watches(Literal falsified) {
  std::optional<StepId> conflict;
  std::erase_if(watches(falsified), [&](const Watch& watch) {
    if (conflict || value(watch.blocker) > 0) return false;
    Clause& literals = clauses_[watch.clause].literals;
    if (literals.empty()) return true;
    if (literals[0] == falsified) std::swap(literals[0], literals[1]);
    if (value(literals[0]) > 0) return false;
    const auto other = std::find_if(literals.begin() + 2, literals.end(),
                                    [&](Literal literal) { return value(literal) >= 0; });
    if (other != literals.end()) {
      std::swap(literals[1], *other);
      watches(literals[1]).push_back({literals[0], watch.clause});
      return true;
    }
    if (value(literals[0]) < 0) conflict = clauses_[watch.clause].step;
    if (value(literals[0]) == 0) assign(literals[0], clauses_[watch.clause].step);
    return false;
  });
  return conflict;
}

// The steps that make all of `conflict` but `except` false, in order, and then `conflict` itself.
std::vector<certificate::StepId> HintFinder::hints_for(StepId conflict, Literal except) {
  std::vector<StepId> implications{conflict};
  std::vector<Literal> needed;
  const auto need_causes = [&](StepId step) {
    for (const Literal literal : refutation_->literals(step)) {
      if (literal != except && !std::exchange(state(literal).is_needed, true)) needed.push_back(literal);
    }
  };
  need_causes(conflict);
  for (std::size_t position = trail_.size(); except == 0 && position-- > settled_;) {
    const VariableState& implied = state(trail_[position]);
    if (implied.is_needed && !implied.is_assumed) need_causes(implications.emplace_back(implied.reason));
  }
  std::vector<StepId> hints;
  for (const Literal literal : needed) {
    state(literal).is_needed = false;
    if (state(literal).holds_for_good) hints.push_back(state(literal).reason);
  }
  hints.insert(hints.end(), implications.rbegin(), implications.rend());
  return hints;
}

}  // namespace qcn::sat
