#pragma once

#include <optional>
#include <string_view>

#include "qcn/network.hpp"

namespace qcn::calendar {

struct ParsedDate {
  Stretch stretch;
  bool has_time = false;  // of day
  bool has_day = false;
};

// A date or a range in ISO 8601's extended form, or a quarter, a half-year, a decade, a century or a year BC.
// Nothing if the text has another form. Throws an Error, with no place, if the calendar has no such date.
std::optional<ParsedDate> parse_iso_date(std::string_view text);

// What follows a day: "14:30", with seconds and an offset from UTC if it has them.
std::optional<ParsedDate> at_time_of_day(Stretch day, std::string_view text);

// A TIMEX3 value, or as much of it as is certain: "1998-02-13TMO" is in that day. Nothing if no part is.
std::optional<Stretch> parse_timex_value(std::string_view value);

}  // namespace qcn::calendar
