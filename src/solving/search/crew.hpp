#pragma once

#include <atomic>
#include <condition_variable>
#include <list>
#include <mutex>
#include <thread>

#include "solving/search/race.hpp"
#include "solving/search/remote_helpers.hpp"

namespace qcn {

// The threads and processes that run a race's turns. The calling thread is one of them, and the only one that
// checks the caller's Stop or uses the channel.
class Crew {
 public:
  // `spare_threads` and `remote` may be null. Helpers join only once the search has lasted a while, since
  // most searches end before a thread repays its start.
  Crew(Race& race, std::atomic<int>* spare_threads, RemoteHelpers* remote)
      : race_(&race), spare_threads_(spare_threads), remote_(remote) {}

  // Runs turns until the race has its finish. Throws Stopped once effort.steps reaches the node limit.
  void run(std::uint64_t node_limit, const Stop& stop, Effort& effort);

 private:
  struct Helper {
    Effort effort;
    std::jthread thread;
  };

  void lead(std::uint64_t node_limit, const Stop& stop, Effort& effort);
  void help(Effort& effort);
  void take_turn(std::unique_lock<std::mutex>& lock, std::uint64_t most_steps, std::uint64_t most_work,
                 const Stop& stop, Effort& effort);
  void hire();
  void dismiss(Effort& effort);

  Race* race_;
  std::atomic<int>* spare_threads_;
  RemoteHelpers* remote_;
  std::mutex mutex_;  // guards the race, idle_count_ and fault_
  unsigned idle_count_ = 0;
  std::exception_ptr fault_;
  std::condition_variable turn_ended_;
  std::atomic<bool> is_over_ = false;
  std::list<Helper> helpers_;
};

}  // namespace qcn
