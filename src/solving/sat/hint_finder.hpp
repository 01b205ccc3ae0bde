#pragma once

#include <cstdint>
#include <optional>
#include <span>
#include <unordered_map>
#include <vector>

#include "base/errors/stop.hpp"
#include "proof/certificate/refutation.hpp"
#include "solving/sat/clause_sink.hpp"

namespace qcn::sat {

// Turns CaDiCaL's proof, which only lists clauses, into steps with hints, by replaying its unit propagation.
class HintFinder {
 public:
  // All the refutation's steps so far are the formula's clauses, over variables up to `variable_count`.
  HintFinder(certificate::Refutation& refutation, Literal variable_count);

  // `proof` is binary DRAT in which every clause follows by unit propagation.
  // Adds steps up to the empty clause.
  void replay(std::span<const unsigned char> proof, const Stop& stop);

 private:
  using StepId = certificate::StepId;

  struct WatchedClause {
    Clause literals;  // the first two are watched; empty once deleted
    StepId step;
  };
  struct Watch {
    Literal blocker;
    std::uint32_t clause;
  };
  struct VariableState {
    int value = 0;
    StepId reason = 0;  // its unit clause, once the variable holds for good
    bool holds_for_good = false;
    bool is_assumed = false;
    bool is_needed = false;
  };

  VariableState& state(Literal literal) { return variables_[static_cast<std::size_t>(std::abs(literal))]; }
  int value(Literal literal) { return literal > 0 ? state(literal).value : -state(literal).value; }
  std::vector<Watch>& watches(Literal literal) {
    return watches_[2 * static_cast<std::size_t>(std::abs(literal)) + (literal < 0 ? 1U : 0U)];
  }

  void add(StepId step);
  void remove(Clause literals);
  void derive(const Clause& literals);
  void assign(Literal literal, StepId reason);
  std::optional<StepId> propagate();
  std::optional<StepId> visit_watches(Literal falsified);
  void settle();
  std::vector<StepId> hints_for(StepId conflict, Literal except);

  certificate::Refutation* refutation_;
  std::vector<VariableState> variables_;
  std::vector<std::vector<Watch>> watches_;
  std::vector<WatchedClause> clauses_;
  std::unordered_multimap<std::uint64_t, std::uint32_t> by_hash_;
  std::vector<Literal> trail_;
  std::size_t head_ = 0;
  std::size_t settled_ = 0;  // the trail up to here holds for good
  bool refuted_ = false;
};

}  // namespace qcn::sat
