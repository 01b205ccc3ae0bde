#pragma once

#include <string_view>
#include <vector>

#include "calculus/endpoints.hpp"
#include "network/network.hpp"

namespace qcn {

enum class Verdict {
  consistent,
  inconsistent,
  closed,  // a closed scenario exists, in a calculus where that is not known to prove consistency
  unknown
};

constexpr std::string_view name_of(Verdict verdict) {
  switch (verdict) {
    case Verdict::consistent:
      return "consistent";
    case Verdict::inconsistent:
      return "inconsistent";
    case Verdict::closed:
      return "closed";
    case Verdict::unknown:
      break;
  }
  return "unknown";
}

struct ScenarioEntry {
  Variable from;
  Variable to;
  BaseRelation relation;
};

struct Solution {
  std::vector<ScenarioEntry> scenario;  // each constrained pair, as and where it is first mentioned
  std::vector<Extent> timeline;         // every variable, for intervals and points; else empty
};

}  // namespace qcn
