#pragma once

#include "library/page/chart.hpp"
#include "library/page/timeline_layout.hpp"

namespace qcn {

// The group has dates, or else the findings have exact times.
TimelineChart chart_to_scale(const Network& network, const SolutionFindings& found,
                             const TimelineGroup& group);

}  // namespace qcn
