#pragma once

#include <optional>
#include <string>

#include "qcn/when.hpp"

namespace qcn {

// "starts within 1793; ends after 1793-09-05 00:00", or "is not tied to any date".
std::string range_as_text(const Range& range, TimeKind kind);

// The same for the range at this index, with its measures if it has any.
std::string range_as_text(const Network& network, const WhenResult& result, std::size_t index);

// The measures of the range at this index. If the result has none, they are its dates, with no length.
Measures measures_at(const WhenResult& result, std::size_t index);

// format_moment() with the fraction of its second. Gives nothing for the open side of a date.
std::optional<std::string> format_exact_moment(Decimal seconds);

// One of SolveResult::times, for people to read.
std::string time_as_text(const Amount& time, bool is_moment);

// Writes the moment as briefly as is exact: "1793" for the first moment of that year, "1793-09", "1793-09-05"
// or "1793-09-05 14:00".
std::string brief_moment(Moment moment);

bool has_dates(const Network& network);

// A variable as text and pictures name it. With `is_quoted`, as a .qcn file would.
std::string shown_name(const Network& network, Variable variable, bool is_quoted = true);

}  // namespace qcn
