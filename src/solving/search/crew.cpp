#include "solving/search/crew.hpp"

#include "base/errors/error.hpp"

namespace qcn {

void Crew::run(std::uint64_t node_limit, const Stop& stop, Effort& effort) {
  try {
    lead(node_limit, stop.or_when(is_over_), effort);
  } catch (const Stopped&) {
    dismiss(effort);
    if (!race_->finish() && !fault_) throw;
  } catch (...) {
    dismiss(effort);
    throw;
  }
  dismiss(effort);
  if (fault_) std::rethrow_exception(fault_);
}

void Crew::lead(std::uint64_t node_limit, const Stop& stop, Effort& effort) {
  constexpr double work_before_help = 5 * millisecond_of_work;
  for (;; stop.check()) {
    std::unique_lock lock(mutex_);
    if (race_->work() >= work_before_help && !race_->finish()) {
      hire();
      race_->keep_subproblems_waiting(helpers_.size() + (remote_ != nullptr ? remote_->count() : 0));
      if (remote_ != nullptr) remote_->exchange(*race_, effort);
    }
    if (race_->finish()) return;
    if (effort.steps >= node_limit) throw Stopped(StopReason::node_limit);
    // Other processes wait for their next subproblems while this one has its turn, so with them turns are
    // short.
    take_turn(lock, node_limit == unlimited ? unlimited : node_limit - effort.steps,
              remote_ != nullptr ? static_cast<std::uint64_t>(millisecond_of_work) : unlimited, stop, effort);
    if (race_->finish()) return;
  }
}

void Crew::help(Effort& effort) {
  const Stop stop = Stop().or_when(is_over_);
  try {
    for (std::unique_lock lock(mutex_); !is_over_;) take_turn(lock, unlimited, unlimited, stop, effort);
  } catch (const Stopped&) {
    // The race is over.
  } catch (...) {
    const std::scoped_lock lock(mutex_);
    if (!fault_) fault_ = std::current_exception();
    is_over_ = true;
  }
}

void Crew::take_turn(std::unique_lock<std::mutex>& lock, std::uint64_t most_steps, std::uint64_t most_work,
                     const Stop& stop, Effort& effort) {
  const std::optional<Race::Turn> turn = race_->begin_turn();
  if (!turn) {
    ++idle_count_;
    turn_ended_.wait_for(lock, std::chrono::microseconds(remote_ != nullptr ? 50 : 1000));
    --idle_count_;
    return;
  }
  lock.unlock();
  try {
    const Outcome outcome =
        turn->runner->attempt->run({most_steps, std::min(turn->work, most_work)}, stop, effort);
    lock.lock();
    race_->end_turn(*turn->runner, outcome);
  } catch (const TooLarge&) {
    if (!lock) lock.lock();
    race_->withdraw(*turn->runner, std::current_exception());
  }
  if (race_->finish()) is_over_ = true;
  if (idle_count_ > 0) turn_ended_.notify_all();
}

void Crew::hire() {
  for (int spare = 0; spare_threads_ != nullptr && idle_count_ == 0 && (spare = *spare_threads_) > 0;) {
    Helper& helper = helpers_.emplace_back();
    if (!spare_threads_->compare_exchange_strong(spare, spare - 1)) return helpers_.pop_back();
    try {
      helper.thread = std::jthread([this, &helper] { help(helper.effort); });
    } catch (const std::exception&) {
      ++*spare_threads_;  // the system has no thread to give
      return helpers_.pop_back();
    }
  }
}

void Crew::dismiss(Effort& effort) {
  is_over_ = true;
  turn_ended_.notify_all();
  for (Helper& helper : helpers_) {
    helper.thread.join();
    ++*spare_threads_;
  }
  for (const Helper& helper : std::exchange(helpers_, {})) effort.add(helper.effort);
}

}  // namespace qcn
