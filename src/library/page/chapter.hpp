#pragma once

#include <string>

#include "library/page/findings.hpp"

namespace qcn {

// A few words on the network, for an index.
std::string chapter_summary(const Network& network, const Findings& findings);
std::string chapter_html(const Network& network, const Findings& findings, bool order_only);

}  // namespace qcn
