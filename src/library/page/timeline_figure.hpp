#pragma once

#include <cstddef>
#include <string>

#include "library/page/findings.hpp"

namespace qcn {

// A whole SVG document. The solution must have a timeline.
std::string timeline_figure(const Network& network, const SolutionFindings& found, bool order_only,
                            std::size_t most_rows = 5000);

}  // namespace qcn
