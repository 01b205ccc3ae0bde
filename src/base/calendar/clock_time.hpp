#pragma once

#include "base/calendar/parsed_date.hpp"

namespace qcn::calendar {

// All of these give nothing if the text has another form, and throw an Error if there is no such time.

// Reads an offset from UTC, such as "Z", "+02:00" or "-0130", as seconds to the east.
std::optional<Moment> parse_offset(std::string_view text);

// Reads the time that follows a T, such as "14:30". It may have seconds, AM or PM, and an offset from UTC.
std::optional<ParsedDate> at_time_of_day(Stretch day, std::string_view text);

// Reads what follows a day and a space: such a time, or a range such as "14:00-15:30".
std::optional<ParsedDate> at_times_of_day(Stretch day, std::string_view text);

// Is the text just one time of day, such as "18:00" or "6pm"? Unlike the others, this never throws.
bool is_clock_time(std::string_view text);

}  // namespace qcn::calendar
