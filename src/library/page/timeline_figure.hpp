#pragma once

#include <cstddef>
#include <string>

#include "library/page/chart.hpp"

namespace qcn {

// A whole SVG document. The solution must have a timeline.
std::string timeline_figure(const Network& network, const SolutionFindings& found, bool order_only,
                            std::size_t most_rows = most_drawn_rows);

}  // namespace qcn
