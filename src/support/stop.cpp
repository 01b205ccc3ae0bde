#include "support/stop.hpp"

#include <algorithm>

namespace qcn {

Stop Stop::or_when(const std::atomic<bool>& flag) const {
  Stop stop = *this;
  stop.flags_.push_back(&flag);
  return stop;
}

Stop Stop::or_after(std::optional<double> seconds) const {
  constexpr double forever = 1e9;  // more would overflow the clock
  Stop stop = *this;
  if (seconds && *seconds < forever) {
    const auto deadline =
        std::chrono::steady_clock::now() +
        std::chrono::duration_cast<std::chrono::nanoseconds>(std::chrono::duration<double>(*seconds));
    stop.deadline_ = std::min(deadline, deadline_.value_or(deadline));
  }
  return stop;
}

Stop Stop::watched_by(std::function<void()> watcher) const {
  Stop stop = *this;
  stop.watchers_.push_back(std::move(watcher));
  return stop;
}

bool Stop::flagged() const {
  return std::ranges::any_of(flags_, [](const auto* flag) { return flag->load(std::memory_order_relaxed); });
}

void Stop::check() const {
  if (flagged()) throw Stopped("interrupted");
  if (deadline_ && std::chrono::steady_clock::now() >= *deadline_) throw Stopped("time limit");
  for (const auto& watcher : watchers_) watcher();
}

}  // namespace qcn
