#pragma once

#include <cstdint>
#include <utility>

#include "qcn/when.hpp"

namespace qcn::calendar {

constexpr Moment seconds_in_a_day = 86'400;
// This is more than the age of the universe, and far within what a Moment holds.
constexpr std::int64_t farthest_year = 20'000'000'000;

// A date with an open bound reaches to one of these moments, which lie beyond any other date.
constexpr Moment dawn = -end_of_calendar;
constexpr Moment dusk = end_of_calendar;

// A time to the minute or the second is meant as a moment, though it names a stretch as any date does.
constexpr bool is_a_moment(Stretch date) { return date.end - date.start <= 60; }

// Does the date start or end within a day? An open bound does neither.
constexpr bool has_time_of_day(Stretch date) {
  const auto is_in_a_day = [](Moment moment) {
    return moment != dawn && moment != dusk && moment % seconds_in_a_day != 0;
  };
  return is_in_a_day(date.start) || is_in_a_day(date.end);
}

// Each throws an Error, with no place, if the calendar has no such date. Years are numbered as in ISO 8601.
Stretch years(std::int64_t first, std::int64_t count = 1);
Stretch months(std::int64_t year, std::int64_t first, std::int64_t count = 1);
Stretch day_of_month(std::int64_t year, std::int64_t month, std::int64_t day);
Stretch day_of_year(std::int64_t year, std::int64_t day);
Stretch iso_week(std::int64_t year, std::int64_t week);

// The month that a moment lies in, counted from the January of the year 0.
std::int64_t month_of(Moment moment);
Stretch nth_month(std::int64_t month);

// The fewest and the most days that this many months in a row can have. The count must not be negative.
std::pair<std::int64_t, std::int64_t> days_in_months(std::int64_t count);

// The date with `count` more of its own unit on each side: years for a year, and days for a day.
Stretch widened(Stretch date, std::int64_t count);

}  // namespace qcn::calendar
