#pragma once

#include <atomic>
#include <chrono>
#include <cstdint>
#include <functional>
#include <memory>
#include <optional>
#include <vector>

#include "qcn/control.hpp"

namespace qcn {

// Knows when to give up, and whom to tell of the progress. Long work calls check(), which throws Stopped from
// any depth. A default Stop never stops.
class Stop {
 public:
  Stop() = default;
  // This Stop and its copies must stay on the calling thread, since Control promises to run its callbacks
  // there.
  explicit Stop(const Control& control);

  // For an object that lives through many calls, each with its own Stop. The result checks whichever Stop
  // `latest` holds at the time.
  [[nodiscard]] static Stop following(const Stop& latest);

  [[nodiscard]] Stop or_when(const std::atomic<bool>& flag) const;
  [[nodiscard]] Stop or_after(std::optional<double> seconds) const;
  // Puts the time limit off, if need be, so that it is at least `seconds` from now.
  [[nodiscard]] Stop with_grace(double seconds) const;
  // `watcher` runs at every check, on the checking thread. It may throw Stopped.
  [[nodiscard]] Stop watched_by(std::function<void()> watcher) const;
  // `describe` fills in each progress report. If operations are nested, the outermost one's function is used.
  [[nodiscard]] Stop described_by(std::function<void(Progress&)> describe) const;

  // `amend` changes each report once it is filled in.
  [[nodiscard]] Stop amended_by(std::function<void(Progress&)> amend) const;

  [[nodiscard]] bool flagged() const;
  void check() const;
  // For hot loops: looks at the clock only once in many calls.
  void check_sometimes(std::uint64_t step) const {
    if (step % 4096 == 0) check();
  }

 private:
  struct Reports;

  void report() const;

  std::vector<const std::atomic<bool>*> flags_;
  std::optional<std::chrono::steady_clock::time_point> deadline_;
  std::vector<std::function<void()>> watchers_;
  std::shared_ptr<Reports> reports_;  // null if nobody listens
  std::function<void(Progress&)> describe_;
  std::function<void(Progress&)> amend_;
};

}  // namespace qcn
