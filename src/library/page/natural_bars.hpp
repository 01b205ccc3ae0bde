#pragma once

#include <array>
#include <limits>
#include <optional>
#include <vector>

#include "library/page/round_times.hpp"
#include "qcn/network.hpp"

namespace qcn {

constexpr double no_bound = std::numeric_limits<double>::infinity();

struct TimedRow {
  Variable variable;
  Period bar;
  std::optional<std::array<Period, 2>> rooms = {};  // of the start and the end; nothing if they are not known
};

// A solver's timeline has its ends at extremes, such as the very end of a year. This moves each towards the
// middle of its room, or if that is open on one side, near to its one bound. A move is kept only if every
// constraint still holds. The rows must be a solution in seconds from 1970, with all the variables that they
// are related to but dates.
void place_bars_naturally(const Network& network, std::vector<TimedRow>& rows);

}  // namespace qcn
