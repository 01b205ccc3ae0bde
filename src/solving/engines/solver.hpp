#pragma once

#include <algorithm>
#include <array>
#include <cstdint>
#include <limits>
#include <optional>
#include <span>
#include <stdexcept>
#include <string_view>
#include <vector>

#include "model/problem/model.hpp"
#include "model/problem/problem.hpp"
#include "proof/certificate/refutation.hpp"

namespace qcn {

enum class Outcome { satisfiable, unsatisfiable, out_of_budget };

constexpr std::uint64_t unlimited = std::numeric_limits<std::uint64_t>::max();

// How far a search may go. Whichever is spent first ends it.
struct Budget {
  std::uint64_t steps = unlimited;  // the engine's own, such as nodes or conflicts
  std::uint64_t work = unlimited;   // as Solver::work() counts it

  // The totals at which the budget is spent, if it starts from these totals.
  [[nodiscard]] constexpr Budget after(std::uint64_t steps_done, std::uint64_t work_done) const {
    return {std::min(steps, unlimited - steps_done) + steps_done,
            std::min(work, unlimited - work_done) + work_done};
  }
};

// A piece of one search that another solver of the same engine and problem can take over.
struct Subproblem {
  struct Exclusion {
    Edge edge;  // in the engine's own vertices
    NarrowRelation relations;
  };
  std::vector<Exclusion> exclusions = {};
  double share = 1;  // of the whole search, by estimate
};

// An engine's statistics, in the order in which it declares their names. They only grow. The first counts its
// steps.
using Counts = std::array<std::uint64_t, 6>;

// One engine at work on one problem. A caller crosses this interface once for each budget, so the engine's
// inner loop can stay a template. Any call may throw Stopped, and after that only counts() and heuristic()
// may be called.
class Solver {
 public:
  Solver() = default;
  Solver(const Solver&) = delete;
  Solver& operator=(const Solver&) = delete;
  virtual ~Solver() = default;

  // Asks a new question: can the fixed labels hold together with those that these members guard? A new
  // solver is asked about the fixed labels alone.
  virtual void assume(std::span<const Member> assumptions) = 0;
  // Searches for about that much longer. After `out_of_budget`, the next call goes on where this one
  // ended.
  virtual Outcome run(Budget budget) = 0;

  // After `satisfiable`.
  virtual Model model() = 0;
  // After `unsatisfiable`: assumptions that cannot hold together, sorted. They need not be minimal.
  virtual std::vector<Member> core() = 0;
  // After `unsatisfiable`: statements that cannot hold together, whether they are fixed or assumed. Nothing
  // if the engine cannot tell.
  virtual std::optional<Core> refuted_statements() { return std::nullopt; }
  // After `unsatisfiable`, once, if the job asked for a proof.
  virtual certificate::Refutation take_refutation() { throw std::logic_error("this engine logs no proof"); }

  // Only for an engine that `divides`. Gives away the largest subproblem that the solver has not begun, if
  // there is one. From then on `unsatisfiable` speaks only for the rest of the search, whose refutation has a
  // `cut` step for each subproblem, the last first.
  virtual std::optional<Subproblem> cut_off() { return std::nullopt; }
  // Drops the search under way, and takes up that subproblem.
  virtual void take(const Subproblem& /*subproblem*/) {
    throw std::logic_error("this engine does not divide its search");
  }

  // The solver's work so far, in about nanoseconds. Work is counted, not timed, so that every run makes the
  // same choices.
  [[nodiscard]] virtual std::uint64_t work() const = 0;
  // The share of the question that it has settled, from 0 to 1, if it can tell.
  [[nodiscard]] virtual std::optional<double> progress() const { return std::nullopt; }

  [[nodiscard]] virtual Counts counts() const = 0;
  // The heuristic in use, if the engine chooses among heuristics.
  [[nodiscard]] virtual std::string_view heuristic() const { return {}; }
};

}  // namespace qcn
