#include "solving/search/attempt.hpp"

#include "base/errors/assert.hpp"
#include "solving/search/registry.hpp"

namespace qcn {

Attempt::Attempt(Engine engine, EngineJob job) : engine_(engine), job_(std::move(job)) {
  QCN_ASSERT(!job_.problem->contradiction());
  job_.options.engine = &declaration_of(engine);
  job_.wants_proof = job_.wants_proof && job_.options.engine->logs_proofs;
}

Outcome Attempt::run(Budget budget, const Stop& stop, Effort& effort) {
  stop_ = &stop;
  effort_ = &effort;
  effort.last_engine = engine_;
  if (!solver_) {
    job_.stop = Stop().watched_by([this] {
      count_steps();
      stop_->check();
    });
    solver_ = job_.options.engine->start(job_);
  }
  try {
    if (next_assumptions_) solver_->assume(*std::exchange(next_assumptions_, {}));
    if (next_subproblem_) solver_->take(*std::exchange(next_subproblem_, {}));
    const Outcome outcome = solver_->run(budget);
    settle_account();
    return outcome;
  } catch (const Stopped&) {
    settle_account();
    throw;
  }
}

Model Attempt::model(const Stop& stop) {
  stop_ = &stop;
  Model model = solver_->model();
  if (model.scenario.calculus != nullptr) verify_closed_scenario(model.scenario, stop);
  return model;
}

void Attempt::count_steps() {
  if (!solver_ || effort_ == nullptr) return;
  const std::uint64_t steps = solver_->counts()[0];
  effort_->steps += steps - std::exchange(counted_steps_, steps);
}

void Attempt::settle_account() {
  count_steps();
  Counts more = solver_->counts();
  for (std::size_t index = 0; index < more.size(); ++index) {
    QCN_ASSERT(more[index] >= settled_[index]);
    const std::uint64_t before = std::exchange(settled_[index], more[index]);
    more[index] -= before;
  }
  effort_->add_counts(engine_, more);
  if (!solver_->heuristic().empty()) effort_->heuristic = solver_->heuristic();
  effort_ = nullptr;
}

}  // namespace qcn
