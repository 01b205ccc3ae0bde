#pragma once

#include <atomic>

namespace qcn {

// The threads of a budget that no network needs, which a hard one may borrow.
class SpareThreads {
 public:
  explicit SpareThreads(unsigned budget) : spare_(static_cast<int>(budget)) {}

  // A piece of work, running or waiting, holds one thread until release().
  void add_work() { --spare_; }
  void release() { ++spare_; }
  // No more work will come. Until then nothing is lent.
  void close() { closed_ = true; }

  // If it succeeds, release() must follow.
  bool try_borrow() {
    int spare = spare_;
    return closed_ && spare > 0 && spare_.compare_exchange_strong(spare, spare - 1);
  }

 private:
  std::atomic<int> spare_;
  std::atomic<bool> closed_ = false;
};

}  // namespace qcn
