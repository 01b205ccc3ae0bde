#include "base/system/ordered_jobs.hpp"

#include <algorithm>
#include <system_error>
#include <utility>

namespace qcn {

OrderedJobs::~OrderedJobs() {
  const std::scoped_lock lock(mutex_);
  abandoned_ = true;
  changed_.notify_all();
}

void OrderedJobs::submit(Task task) {
  if (jobs_ <= 1 && workers_.empty()) {
    task()();
    return;
  }
  // Workers may run this far ahead, so that one hard task does not leave the others idle, yet memory stays
  // bounded.
  constexpr std::size_t most_undelivered = 4096;
  std::unique_lock lock(mutex_);
  changed_.wait(
      lock, [&] { return failure_ || (unstarted_.size() < jobs_ && started_.size() < most_undelivered); });
  if (failure_) std::rethrow_exception(failure_);
  try {
    if (workers_.size() < jobs_) workers_.emplace_back([this] { work(); });
  } catch (const std::system_error&) {
    // The system has no more threads to give, so the workers that exist must do.
    jobs_ = static_cast<unsigned>(workers_.size());
    if (jobs_ == 0) return task()();
  }
  unstarted_.push_back(std::move(task));
  changed_.notify_all();
}

void OrderedJobs::finish() {
  std::unique_lock lock(mutex_);
  changed_.wait(lock, [&] { return failure_ || (unstarted_.empty() && started_.empty()); });
  if (failure_) std::rethrow_exception(failure_);
}

void OrderedJobs::work() {
  try {
    run_tasks();
  } catch (...) {
    const std::scoped_lock lock(mutex_);
    failure_ = std::current_exception();
    abandoned_ = true;
    changed_.notify_all();
  }
}

void OrderedJobs::run_tasks() {
  std::unique_lock lock(mutex_);
  for (;;) {
    changed_.wait(lock, [&] { return abandoned_ || !unstarted_.empty(); });
    if (abandoned_) return;
    Task task = std::move(unstarted_.front());
    unstarted_.pop_front();
    Delivery& slot = started_.emplace_back();
    changed_.notify_all();
    lock.unlock();
    Delivery delivery;
    try {
      delivery = std::exchange(task, nullptr)();
    } catch (...) {
      delivery = [error = std::current_exception()] { std::rethrow_exception(error); };
    }
    lock.lock();
    slot = std::move(delivery);
    for (; !abandoned_ && !started_.empty() && started_.front(); started_.pop_front()) {
      // The delivery is taken out first, so that no other worker runs it again if it throws.
      std::exchange(started_.front(), nullptr)();
    }
    changed_.notify_all();
  }
}

}  // namespace qcn
