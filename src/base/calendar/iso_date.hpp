#pragma once

#include "base/calendar/parsed_date.hpp"

namespace qcn::calendar {

// A date or a range in ISO 8601's extended form, or a quarter, a half-year, a decade, a century or a year BC.
// Nothing if the text has another form. Throws an Error, with no place, if the calendar has no such date.
std::optional<ParsedDate> parse_iso_date(std::string_view text);

// A TIMEX3 value, or as much of it as is certain: "1998-02-13TMO" is in that day. Nothing if no part is.
std::optional<ParsedDate> parse_timex_value(std::string_view value);

}  // namespace qcn::calendar
