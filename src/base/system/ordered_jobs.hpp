#pragma once

#include <atomic>
#include <condition_variable>
#include <cstddef>
#include <deque>
#include <exception>
#include <functional>
#include <mutex>
#include <thread>
#include <vector>

namespace qcn {

// Runs tasks side by side. Each task returns a delivery, and the deliveries run one at a time in the order of
// submission.
class OrderedJobs {
 public:
  using Delivery = std::function<void()>;
  using Task = std::function<Delivery()>;

  // With one job, tasks run on the caller's thread.
  explicit OrderedJobs(unsigned jobs) : jobs_(jobs) {}
  OrderedJobs(const OrderedJobs&) = delete;
  OrderedJobs& operator=(const OrderedJobs&) = delete;
  ~OrderedJobs();

  // submit() and finish() rethrow the first exception of a task or a delivery. Nothing after the failed task
  // is delivered.
  void submit(Task task);
  void finish();

  // This flag is set once no result is wanted any more. Tasks should then stop.
  [[nodiscard]] const std::atomic<bool>& abandoned() const { return abandoned_; }

 private:
  void work();
  void run_tasks();

  unsigned jobs_;
  std::mutex mutex_;
  std::condition_variable changed_;
  std::deque<Task> unstarted_;
  std::deque<Delivery> started_;  // empty while the task runs
  std::exception_ptr failure_;
  std::atomic<bool> abandoned_ = false;
  std::vector<std::jthread> workers_;
};

}  // namespace qcn
