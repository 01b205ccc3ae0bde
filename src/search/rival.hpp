#pragma once

#include <atomic>
#include <exception>
#include <thread>

#include "search/attempt.hpp"
#include "support/stopwatch.hpp"

namespace qcn {

// A second attempt on a borrowed thread, which races the favourite on the calling one. Whichever finishes
// first stops the other.
class Rival {
 public:
  // With no count of spare threads, it never starts.
  Rival(Attempt& attempt, const Stop& stop, std::atomic<int>* spare_threads);
  Rival(const Rival&) = delete;
  Rival& operator=(const Rival&) = delete;
  ~Rival() { race_over_ = true; }

  // The favourite's checks start the rival once the search has lasted a while, and throw Stopped once the
  // rival has won.
  [[nodiscard]] const Stop& favourites_stop() const { return favourites_stop_; }

  [[nodiscard]] bool has_started() const { return thread_.joinable(); }
  // Only before it has started.
  void use(Attempt& attempt) { attempt_ = &attempt; }
  [[nodiscard]] Attempt& attempt() const { return *attempt_; }

  // Ends the race, and adds the rival's work to `effort`. Gives its outcome: `out_of_budget` unless it got to
  // the end.
  Outcome finish(Effort& effort);

 private:
  void try_start();
  void race();

  Attempt* attempt_;
  std::atomic<int>* spare_threads_;
  std::atomic<bool> race_over_ = false;
  Stop favourites_stop_;
  Stopwatch stopwatch_;
  Effort effort_;
  Outcome outcome_ = Outcome::out_of_budget;
  std::exception_ptr fault_;
  std::jthread thread_;  // last, so that it ends before anything that it uses
};

}  // namespace qcn
