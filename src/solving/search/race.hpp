#pragma once

#include <deque>
#include <exception>

#include "solving/search/attempt.hpp"
#include "solving/search/division.hpp"
#include "solving/search/schedule.hpp"
#include "solving/search/terms.hpp"

namespace qcn {

// Engines that take turns on one question, until one answers it. An engine that divides its search can take
// several turns at once, each on a subproblem. A race has no threads of its own. Its caller lets only one
// thread at a time use it, but the attempts of the turns may run side by side.
class Race {
 public:
  struct Runner {
    std::size_t contender;
    std::unique_ptr<Attempt> attempt;
    std::optional<Division::Id> subproblem = {};  // of an engine that divides
    std::uint64_t counted_work = 0;
    bool is_busy = false;
  };
  struct Turn {
    Runner* runner;
    std::uint64_t work;
  };
  struct Finish {
    Outcome outcome;
    Engine engine;
    Attempt* attempt =
        nullptr;       // null if the answer was put together from subproblems, or came from another process
    Model model = {};  // from another process
  };

  Race(EngineJob job, std::vector<Contender> contenders);

  // Starts the race again on a new question, and keeps the solvers that it has.
  void assume(std::span<const Member> assumptions);

  // Nothing if there is nothing worth doing until another turn ends.
  std::optional<Turn> begin_turn();
  void end_turn(Runner& runner, Outcome outcome);
  // Call this in place of end_turn() if the problem is too large for the runner's engine. Throws the first
  // such error once no engine is left that could refute.
  void withdraw(Runner& runner, const std::exception_ptr& error);

  // From now on the race cuts off subproblems whenever fewer than `count` wait.
  void keep_subproblems_waiting(std::size_t count) { subproblems_wanted_ = count; }
  [[nodiscard]] Engine dividing_engine() const { return contenders_[*divider_].engine; }
  [[nodiscard]] Division& division() { return division_; }
  // These three record what a solver elsewhere has done on a subproblem, and how that subproblem stands.
  void note_subproblem(Division::Id id, std::uint64_t work, double progress);
  void note_refuted(Division::Id id, std::vector<certificate::CaseStep> steps);
  void note_solved(Model model);

  [[nodiscard]] double work() const;
  [[nodiscard]] std::optional<Finish>& finish() { return finish_; }

 private:
  [[nodiscard]] bool divides(std::size_t contender) const { return divider_ == contender; }
  Runner& add_runner(std::size_t contender);
  Runner* free_runner(std::size_t contender);
  void end_turn_on_subproblem(Runner& runner, Outcome outcome);

  EngineJob job_;
  std::vector<Contender> contenders_;
  std::optional<std::size_t> divider_;
  std::deque<Runner> runners_;
  Division division_;
  std::size_t subproblems_wanted_ = 0;
  std::exception_ptr first_error_;
  std::optional<Finish> finish_;
};

}  // namespace qcn
