#include "solving/search/race.hpp"

#include <algorithm>

#include "base/errors/assert.hpp"
#include "solving/search/registry.hpp"

namespace qcn {

Race::Race(EngineJob job, std::vector<Contender> contenders)
    : job_(std::move(job)), contenders_(std::move(contenders)) {
  for (std::size_t index = 0; index < contenders_.size(); ++index) {
    Runner& runner = add_runner(index);
    if (divider_ || !declaration_of(contenders_[index].engine).divides) continue;
    divider_ = index;
    runner.subproblem = Division::whole;
  }
}

Race::Runner& Race::add_runner(std::size_t contender) {
  return runners_.emplace_back(
      Runner{contender, std::make_unique<Attempt>(contenders_[contender].engine, job_)});
}

void Race::assume(std::span<const Member> assumptions) {
  QCN_ASSERT(division_.size() == 1);
  finish_.reset();
  division_ = {};
  for (Runner& runner : runners_) runner.attempt->assume(assumptions);
  for (Contender& contender : contenders_)
    std::tie(contender.work, contender.progress) = std::pair(0, std::nullopt);
}

// A runner that is at work on a subproblem goes before a runner that would begin another.
Race::Runner* Race::free_runner(std::size_t contender) {
  Runner* found = nullptr;
  for (Runner& runner : runners_) {
    if (runner.contender == contender && !runner.is_busy && (found == nullptr || !found->subproblem))
      found = &runner;
  }
  return found;
}

std::optional<Race::Turn> Race::begin_turn() {
  for (std::size_t index = 0; index < contenders_.size(); ++index) {
    const Runner* runner = free_runner(index);
    contenders_[index].is_free = divides(index)
                                     ? division_.waiting() > 0 || (runner != nullptr && runner->subproblem)
                                     : runner != nullptr;
  }
  const std::optional<std::size_t> index = whose_turn(contenders_);
  if (!index) return std::nullopt;
  Runner* runner = free_runner(*index);
  if (runner == nullptr) runner = &add_runner(*index);
  if (divides(*index) && !runner->subproblem) {
    auto [id, subproblem] = division_.take();
    runner->subproblem = id;
    runner->attempt->take(std::move(subproblem));
  }
  runner->is_busy = true;
  if (contenders_.size() == 1 && !divider_) return Turn{runner, unlimited};
  // Turns grow, so that changing them costs little. Those of an engine that divides stay short, since
  // subproblems are cut off only between turns.
  constexpr double growth = 1.0 / 8;
  constexpr double shortest_turn = millisecond_of_work / 10;
  const double work = std::max(contenders_[*index].work * growth, shortest_turn);
  return Turn{runner,
              static_cast<std::uint64_t>(divides(*index) ? std::min(work, millisecond_of_work) : work)};
}

void Race::end_turn(Runner& runner, Outcome outcome) {
  runner.is_busy = false;
  if (finish_) return;
  const Solver& solver = runner.attempt->solver();
  Contender& contender = contenders_[runner.contender];
  contender.work +=
      static_cast<double>(1 + solver.work() - std::exchange(runner.counted_work, solver.work()));
  contender.progress = solver.progress();
  const bool speaks_for_all = !runner.subproblem || division_.size() == 1 || outcome == Outcome::satisfiable;
  if (outcome != Outcome::out_of_budget && speaks_for_all) {
    finish_ = {outcome, contender.engine, runner.attempt.get()};
  } else if (runner.subproblem) {
    end_turn_on_subproblem(runner, outcome);
  }
}

void Race::end_turn_on_subproblem(Runner& runner, Outcome outcome) {
  Solver& solver = runner.attempt->solver();
  note_subproblem(*runner.subproblem, 0, solver.progress().value_or(0));
  if (outcome == Outcome::unsatisfiable)
    return note_refuted(*std::exchange(runner.subproblem, {}), solver.take_refutation().cases);
  while (division_.waiting() < subproblems_wanted_) {
    std::optional<Subproblem> subproblem = solver.cut_off();
    if (!subproblem) return;
    division_.add(*runner.subproblem, std::move(*subproblem));
  }
}

void Race::note_subproblem(Division::Id id, std::uint64_t work, double progress) {
  division_.note_progress(id, progress);
  contenders_[*divider_].work += static_cast<double>(work);
  contenders_[*divider_].progress = division_.progress();
}

void Race::note_refuted(Division::Id id, std::vector<certificate::CaseStep> steps) {
  division_.note_refuted(id, std::move(steps));
  if (division_.is_refuted() && !finish_) finish_ = {Outcome::unsatisfiable, dividing_engine()};
}

void Race::note_solved(Model model) {
  if (!finish_) finish_ = {Outcome::satisfiable, dividing_engine(), nullptr, std::move(model)};
}

void Race::withdraw(Runner& runner, const std::exception_ptr& error) {
  contenders_[runner.contender].has_left = true;
  if (!first_error_) first_error_ = error;
  const auto could_refute = [](const Contender& each) {
    return !each.has_left && declaration_of(each.engine).can_refute;
  };
  if (std::ranges::none_of(contenders_, could_refute)) std::rethrow_exception(first_error_);
}

double Race::work() const {
  double sum = 0;
  for (const Contender& contender : contenders_) sum += contender.work;
  return sum;
}

}  // namespace qcn
