#pragma once

#include "base/calendar/parsed_date.hpp"

namespace qcn::calendar {

// All of these give nothing if the text has another form, and throw an Error if there is no such time.

// "Z", "+02:00" or "-0130", in seconds to the east.
std::optional<Moment> parse_offset(std::string_view text);

// What follows a T: "14:30", with seconds, AM or PM, and an offset from UTC if it has them.
std::optional<ParsedDate> at_time_of_day(Stretch day, std::string_view text);

// What follows a day and a space: the same, or a range such as "14:00-15:30".
std::optional<ParsedDate> at_times_of_day(Stretch day, std::string_view text);

// Is it one time of day and no more, such as "18:00" or "6pm"? It throws nothing.
bool is_clock_time(std::string_view text);

}  // namespace qcn::calendar
