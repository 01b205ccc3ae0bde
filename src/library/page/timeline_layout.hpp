#pragma once

#include <array>
#include <vector>

#include "library/page/label_matrix.hpp"
#include "qcn/answer.hpp"

namespace qcn {

// Variables that constraints or the calendar connect, on a line of their own. Two endpoints share a place on
// it only if a constraint or the calendar puts them together.
struct TimelineGroup {
  struct Row {
    Variable variable;
    Extent extent = {};
    // For the start and for the end: the nearest places that it must not pass. -1 and last + 1 stand for
    // none.
    std::array<Extent, 2> room = {};
  };

  std::vector<Row> rows = {};                               // by their starts; dates have none
  std::vector<std::pair<std::int32_t, Moment>> ticks = {};  // in order
  std::int32_t last = 0;                                    // the highest place on the line
};

// The TimelineGroup with the dates comes first, and then the largest. If `possible` is null, no end has room.
// If the solution has no timeline, there are only the rows.
std::vector<TimelineGroup> lay_out(const Network& network, const Solution& solution,
                                   const LabelMatrix* possible);

}  // namespace qcn
