#pragma once

#include <cstdint>
#include <functional>
#include <optional>
#include <stdexcept>
#include <string_view>

namespace qcn {

struct Progress {
  double seconds = 0;
  std::uint64_t steps = 0;           // solve: nodes and conflicts. query, explain and repair: solver calls
  std::optional<double> best = {};   // so far: the size of a conflict, the cost of a repair, or a score
  std::optional<double> bound = {};  // what `best` cannot get past
};

// How a caller watches and ends one call. Both callbacks run on the calling thread, and must not change a
// Network that the call is using. If a callback throws Stopped, the call stops; any other exception passes
// through to the caller.
struct Control {
  std::optional<double> time_limit = {};                  // in seconds from the start of the call
  std::function<bool()> cancelled = {};                   // asked many times a second; true ends the call
  std::function<void(const Progress&)> on_progress = {};  // at the start of the work, then ten times a second
};

enum class StopReason { cancelled, time_limit, node_limit, conflict_limit };

std::string_view name_of(StopReason reason);

// Ends a stopped call that has no partial answer to give, such as reading.
class Stopped : public std::runtime_error {
 public:
  explicit Stopped(StopReason reason);

  [[nodiscard]] StopReason reason() const { return reason_; }

 private:
  StopReason reason_;
};

}  // namespace qcn
