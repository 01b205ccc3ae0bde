#pragma once

#include <cstdint>

#include "qcn/when.hpp"

namespace qcn::calendar {

constexpr Moment seconds_in_a_day = 86'400;
// This is more than the age of the universe, and far within what a Moment holds.
constexpr std::int64_t farthest_year = 20'000'000'000;

// A date with an open bound reaches to one of these moments, which lie beyond any other date.
constexpr Moment dawn = -end_of_calendar;
constexpr Moment dusk = end_of_calendar;

// Each throws an Error, with no place, if the calendar has no such date. Years are numbered as in ISO 8601.
Stretch years(std::int64_t first, std::int64_t count = 1);
Stretch months(std::int64_t year, std::int64_t first, std::int64_t count = 1);
Stretch day_of_month(std::int64_t year, std::int64_t month, std::int64_t day);
Stretch day_of_year(std::int64_t year, std::int64_t day);
Stretch iso_week(std::int64_t year, std::int64_t week);

// The date with `count` more of its own unit on each side: years for a year, and days for a day.
Stretch widened(Stretch date, std::int64_t count);

}  // namespace qcn::calendar
