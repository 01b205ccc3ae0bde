#pragma once

#include <string>

#include "qcn/when.hpp"

namespace qcn {

// "starts within 1793; ends after 1793-09-05 00:00", or "is not tied to any date".
std::string range_as_text(const Range& range, TimeKind kind);

// Writes the moment as briefly as is exact: "1793" for the first moment of that year, "1793-09", "1793-09-05"
// or "1793-09-05 14:00".
std::string brief_moment(Moment moment);

// A variable as text and pictures name it. With `is_quoted`, as a .qcn file would.
std::string shown_name(const Network& network, Variable variable, bool is_quoted = true);

}  // namespace qcn
