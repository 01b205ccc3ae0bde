#pragma once

#include <atomic>
#include <chrono>
#include <cstdint>
#include <functional>
#include <optional>
#include <stdexcept>
#include <vector>

namespace qcn {

// Thrown from deep inside the work when a limit or a flag ends it; what() says which.
class Stopped : public std::runtime_error {
 public:
  using std::runtime_error::runtime_error;
};

// When to give up: at a deadline, or once any of some flags is set. The default never stops.
class Stop {
 public:
  [[nodiscard]] Stop or_when(const std::atomic<bool>& flag) const;
  [[nodiscard]] Stop or_after(std::optional<double> seconds) const;

  // `watcher` runs at every check, on the checking thread. It may throw Stopped.
  [[nodiscard]] Stop watched_by(std::function<void()> watcher) const;

  [[nodiscard]] bool flagged() const;
  void check() const;

  // For hot loops: looks at the clock only once in many calls.
  void check_sometimes(std::uint64_t step) const {
    if (step % 4096 == 0) check();
  }

 private:
  std::vector<const std::atomic<bool>*> flags_;
  std::optional<std::chrono::steady_clock::time_point> deadline_;
  std::vector<std::function<void()>> watchers_;
};

}  // namespace qcn
