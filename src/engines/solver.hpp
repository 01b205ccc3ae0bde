#pragma once

#include <array>
#include <cstdint>
#include <limits>
#include <span>
#include <stdexcept>
#include <string_view>
#include <vector>

#include "certificate/refutation.hpp"
#include "problem/model.hpp"
#include "problem/problem.hpp"

namespace qcn {

enum class Outcome { satisfiable, unsatisfiable, out_of_budget };

constexpr std::uint64_t unlimited = std::numeric_limits<std::uint64_t>::max();

// The step count at which a budget that starts now is spent.
constexpr std::uint64_t end_of_budget(std::uint64_t steps, std::uint64_t budget) {
  return budget > unlimited - steps ? unlimited : steps + budget;
}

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

  // Asks a new question: can the fixed labels hold together with those that these selectors guard? A new
  // solver is asked about the fixed labels alone.
  virtual void assume(std::span<const Selector> assumptions) = 0;
  // Searches for about `budget` more steps. After `out_of_budget`, the next call goes on where this one
  // ended.
  virtual Outcome run(std::uint64_t budget) = 0;

  // After `satisfiable`.
  virtual Model model() = 0;
  // After `unsatisfiable`: assumptions that cannot hold together, sorted. They need not be minimal.
  virtual std::vector<Selector> core() = 0;
  // After `unsatisfiable`, once, if the job asked for a proof.
  virtual certificate::Refutation take_refutation() { throw std::logic_error("this engine logs no proof"); }

  [[nodiscard]] virtual Counts counts() const = 0;
  // Of an engine that chooses among heuristics, the one in use.
  [[nodiscard]] virtual std::string_view heuristic() const { return {}; }
};

}  // namespace qcn
