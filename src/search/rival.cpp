#include "search/rival.hpp"

#include <utility>

namespace qcn {

Rival::Rival(Attempt& attempt, const Stop& stop, std::atomic<int>* spare_threads)
    : attempt_(&attempt),
      spare_threads_(spare_threads),
      favourites_stop_(stop.or_when(race_over_).watched_by([this] {
        constexpr double head_start =
            0.02;  // in seconds; most blocks are solved sooner than a thread repays its start
        if (spare_threads_ != nullptr && !has_started() && stopwatch_.seconds() >= head_start) try_start();
      })) {}

Outcome Rival::finish(Effort& effort) {
  race_over_ = true;
  if (has_started()) thread_.join();
  if (fault_) std::rethrow_exception(fault_);
  effort.steps += effort_.steps;
  for (const auto& [engine, counts] : effort_.counts) effort.add_counts(engine, counts);
  if (!effort_.heuristic.empty()) effort.heuristic = effort_.heuristic;
  return outcome_;
}

void Rival::try_start() {
  int spare = *spare_threads_;
  if (spare <= 0 || !spare_threads_->compare_exchange_strong(spare, spare - 1)) return;
  try {
    thread_ = std::jthread([this] { race(); });
  } catch (const std::exception&) {
    ++*std::exchange(spare_threads_, nullptr);  // the system has no thread to give
  }
}

// The caller's checks stay on the caller's thread. When they end the favourite, that ends the race.
void Rival::race() {
  try {
    outcome_ = attempt_->run(unlimited, Stop().or_when(race_over_), effort_);
    race_over_ = true;
  } catch (const std::logic_error&) {
    fault_ = std::current_exception();
    race_over_ = true;
  } catch (const std::exception&) {
    // Stopped, or too large for this engine: the favourite goes on alone.
  }
  ++*spare_threads_;
}

}  // namespace qcn
