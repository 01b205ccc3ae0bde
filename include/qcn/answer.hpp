#pragma once

#include <cstdint>
#include <optional>
#include <string_view>
#include <vector>

#include "qcn/control.hpp"
#include "qcn/network.hpp"

namespace qcn {

enum class Verdict {
  consistent,
  inconsistent,
  closed,  // a closed scenario exists, in a calculus where that is not known to prove consistency
  unknown
};

std::string_view name_of(Verdict verdict);

// What every result starts with. A verdict other than `unknown` is right even if the call was stopped.
struct Answer {
  Verdict verdict = Verdict::unknown;
  std::optional<StopReason> stopped_by;
  double seconds = 0;
};

struct ScenarioEntry {
  Variable from;
  Variable to;
  BaseRelation relation;
};

// Where a variable lies on the time line. A point or an instant has start == end.
struct Extent {
  std::int32_t start = 0;
  std::int32_t end = 0;

  bool operator==(const Extent&) const = default;
};

struct Solution {
  std::vector<ScenarioEntry> scenario;  // each constrained pair, in the order and direction of first mention
  std::vector<Extent> timeline;         // by variable, for intervals and points; else empty
};

}  // namespace qcn
