#include "base/errors/stop.hpp"

#include <algorithm>
#include <array>

#include "base/errors/stopwatch.hpp"

namespace qcn {

std::string_view name_of(StopReason reason) {
  constexpr std::array<std::string_view, 4> names{"cancelled", "time limit", "node limit", "conflict limit"};
  return names.at(static_cast<std::size_t>(reason));
}

Stopped::Stopped(StopReason reason) : std::runtime_error(std::string(name_of(reason))), reason_(reason) {}

struct Stop::Reports {
  std::function<void(const Progress&)> listener;
  Stopwatch stopwatch = {};
  double next_at = 0;
};

Stop::Stop(const Control& control) : Stop(Stop().or_after(control.time_limit)) {
  if (control.on_progress) reports_ = std::make_shared<Reports>(Reports{control.on_progress});
  if (!control.cancelled) return;
  watchers_.emplace_back([cancelled = control.cancelled] {
    if (cancelled()) throw Stopped(StopReason::cancelled);
  });
}

Stop Stop::following(const Stop& latest) {
  return Stop().watched_by([&latest] { latest.check(); });
}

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
        std::chrono::steady_clock::now() + std::chrono::duration_cast<std::chrono::nanoseconds>(
                                               std::chrono::duration<double>(std::max(*seconds, 0.0)));
    stop.deadline_ = std::min(deadline, deadline_.value_or(deadline));
  }
  return stop;
}

Stop Stop::with_grace(double seconds) const {
  Stop stop = *this;
  if (deadline_) stop.deadline_ = std::max(deadline_, Stop().or_after(seconds).deadline_);
  return stop;
}

Stop Stop::watched_by(std::function<void()> watcher) const {
  Stop stop = *this;
  stop.watchers_.push_back(std::move(watcher));
  return stop;
}

Stop Stop::described_by(std::function<void(Progress&)> describe) const {
  Stop stop = *this;
  if (!describe_) stop.describe_ = std::move(describe);
  return stop;
}

Stop Stop::amended_by(std::function<void(Progress&)> amend) const {
  Stop stop = *this;
  stop.amend_ = std::move(amend);
  return stop;
}

bool Stop::flagged() const {
  return std::ranges::any_of(flags_, [](const auto* flag) { return flag->load(std::memory_order_relaxed); });
}

void Stop::check() const {
  if (flagged()) throw Stopped(StopReason::cancelled);
  if (deadline_ && std::chrono::steady_clock::now() >= *deadline_) throw Stopped(StopReason::time_limit);
  for (const auto& watcher : watchers_) watcher();
  if (reports_) report();
}

void Stop::report() const {
  constexpr double seconds_between = 0.1;
  Progress progress{reports_->stopwatch.seconds()};
  if (progress.seconds < reports_->next_at) return;
  reports_->next_at = progress.seconds + seconds_between;
  if (describe_) describe_(progress);
  if (amend_) amend_(progress);
  reports_->listener(progress);
}

}  // namespace qcn
