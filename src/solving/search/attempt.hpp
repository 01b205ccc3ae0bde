#pragma once

#include <memory>

#include "solving/engines/engine.hpp"
#include "solving/search/effort.hpp"

namespace qcn {

// One engine's search of one problem, in as many runs as its caller likes. Each run has a Stop and an account
// of its own, so a paused search can go on on another thread.
class Attempt {
 public:
  // The solver is made by the first run. Until then the job's hints must last.
  Attempt(Engine engine, EngineJob job);
  Attempt(const Attempt&) = delete;
  Attempt& operator=(const Attempt&) = delete;

  [[nodiscard]] Engine engine() const { return engine_; }

  // assume() and take() take effect at the next run.
  void assume(std::span<const Member> assumptions) {
    next_assumptions_.emplace(assumptions.begin(), assumptions.end());
  }
  void take(Subproblem subproblem) { next_subproblem_ = std::move(subproblem); }

  Outcome run(Budget budget, const Stop& stop, Effort& effort);

  // Use the solver only between runs, and after the first. Nothing that checks a Stop may be called on it.
  [[nodiscard]] Solver& solver() const { return *solver_; }

  // Call this after `satisfiable`. Outside intervals and points the model is verified here, since only here
  // is the whole scenario known.
  Model model(const Stop& stop);

 private:
  void count_steps();
  void settle_account();

  Engine engine_;
  EngineJob job_;
  const Stop* stop_ = nullptr;  // of the call under way
  Effort* effort_ = nullptr;    // of the run under way
  std::unique_ptr<Solver> solver_;
  std::optional<std::vector<Member>> next_assumptions_;
  std::optional<Subproblem> next_subproblem_;
  std::uint64_t counted_steps_ = 0;
  Counts settled_{};
};

}  // namespace qcn
