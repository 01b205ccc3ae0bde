#include "base/calendar/calendar.hpp"

#include <fmt/format.h>

#include <chrono>
#include <vector>

#include "base/text/text.hpp"
#include "qcn/error.hpp"

namespace qcn {

namespace calendar {
namespace {

namespace chrono = std::chrono;

// <chrono> has years only up to 32767, but the calendar repeats itself, weekdays included.
constexpr std::int64_t years_in_a_cycle = 400;
constexpr std::int64_t months_in_a_cycle = 12 * years_in_a_cycle;
constexpr Moment seconds_in_a_cycle = 146'097 * seconds_in_a_day;

std::int64_t floor_divided(std::int64_t value, std::int64_t divisor) {
  return value / divisor - (value % divisor < 0 ? 1 : 0);
}

chrono::year year_in_cycle(std::int64_t year) {
  if (year < -farthest_year || year > farthest_year) throw Error("the year is past the limit of 20 billion");
  return chrono::year(static_cast<int>(year - floor_divided(year, years_in_a_cycle) * years_in_a_cycle));
}

// `day` is in or near year_in_cycle(year).
Moment moment_of(chrono::sys_days day, std::int64_t year) {
  return day.time_since_epoch().count() * seconds_in_a_day +
         floor_divided(year, years_in_a_cycle) * seconds_in_a_cycle;
}

Stretch nth_day(Stretch whole, std::int64_t day) {
  const std::int64_t length = (whole.end - whole.start) / seconds_in_a_day;
  if (day < 1 || day > length)
    throw Error(fmt::format("{} has {} days, and no day {}", format_date(whole), length, day));
  return {whole.start + (day - 1) * seconds_in_a_day, whole.start + day * seconds_in_a_day};
}

std::string format_year(std::int64_t year) {
  return fmt::format("{}{:04}", year < 0 ? "-" : year > 9999 ? "+" : "", std::abs(year));
}

struct Civil {
  std::int64_t year;
  unsigned month;
  unsigned day;
  Moment second;  // of the day
};

Civil civil(Moment moment) {
  const std::int64_t cycles = floor_divided(moment, seconds_in_a_cycle);
  const Moment rest = (moment % seconds_in_a_cycle + seconds_in_a_cycle) % seconds_in_a_cycle;
  const chrono::year_month_day date{chrono::sys_days(chrono::days(rest / seconds_in_a_day))};
  return {static_cast<int>(date.year()) + cycles * years_in_a_cycle, static_cast<unsigned>(date.month()),
          static_cast<unsigned>(date.day()), rest % seconds_in_a_day};
}

}  // namespace

Stretch years(std::int64_t first, std::int64_t count) { return months(first, 1, 12 * count); }

Stretch months(std::int64_t year, std::int64_t first, std::int64_t count) {
  if (first < 1 || first > 12) throw Error(fmt::format("there is no month {}", first));
  const chrono::year_month start = year_in_cycle(year) / static_cast<int>(first);
  return {moment_of(start / 1, year), moment_of((start + chrono::months(count)) / 1, year)};
}

Stretch day_of_month(std::int64_t year, std::int64_t month, std::int64_t day) {
  return nth_day(months(year, month), day);
}

Stretch day_of_year(std::int64_t year, std::int64_t day) { return nth_day(years(year), day); }

std::int64_t month_of(Moment moment) {
  const Civil at = civil(moment);
  return 12 * at.year + at.month - 1;
}

Stretch nth_month(std::int64_t month) {
  const std::int64_t cycles = floor_divided(month, months_in_a_cycle);
  const std::int64_t rest = month - cycles * months_in_a_cycle;
  const Stretch within = months(rest / 12, rest % 12 + 1);
  return {within.start + cycles * seconds_in_a_cycle, within.end + cycles * seconds_in_a_cycle};
}

std::pair<std::int64_t, std::int64_t> days_in_months(std::int64_t count) {
  static const std::vector<std::int64_t> first_days = [] {
    std::vector<std::int64_t> days;
    for (std::int64_t month = 0; month < 2 * months_in_a_cycle; ++month)
      days.push_back(nth_month(month).start / seconds_in_a_day);
    return days;
  }();
  const auto rest = static_cast<std::size_t>(count % months_in_a_cycle);
  std::int64_t fewest = first_days[rest] - first_days[0];
  std::int64_t most = fewest;
  for (std::size_t first = 1; first < first_days.size() / 2; ++first) {
    fewest = std::min(fewest, first_days[first + rest] - first_days[first]);
    most = std::max(most, first_days[first + rest] - first_days[first]);
  }
  const std::int64_t in_cycles = count / months_in_a_cycle * (seconds_in_a_cycle / seconds_in_a_day);
  return {in_cycles + fewest, in_cycles + most};
}

Stretch widened(Stretch date, std::int64_t count) {
  const Civil first = civil(date.start);
  const Civil next = civil(date.end);
  if (first.day != 1 || next.day != 1 || first.second != 0 || next.second != 0) {
    const Moment margin = count * std::min(date.end - date.start, seconds_in_a_cycle);
    return {date.start - margin, date.end + margin};
  }
  const std::int64_t first_month = 12 * first.year + first.month - 1;
  const std::int64_t length = 12 * next.year + next.month - 1 - first_month;
  const auto start_of = [](std::int64_t month) {
    return months(floor_divided(month, 12), month - 12 * floor_divided(month, 12) + 1).start;
  };
  return {start_of(first_month - count * length), start_of(first_month + (count + 1) * length)};
}

// A week belongs to the year of its Thursday.
Stretch iso_week(std::int64_t year, std::int64_t week) {
  const Moment first_thursday =
      moment_of(chrono::sys_days(year_in_cycle(year) / chrono::January / chrono::Thursday[1]), year);
  const Moment thursday = first_thursday + (week - 1) * 7 * seconds_in_a_day;
  if (week < 1 || thursday >= years(year).end)
    throw Error(fmt::format("{} has no week {}", format_year(year), week));
  return {thursday - 3 * seconds_in_a_day, thursday + 4 * seconds_in_a_day};
}

}  // namespace calendar

namespace {

// Formats the closed side of a range whose other side is open.
std::string format_bound(Moment moment, bool is_end) {
  using namespace calendar;
  const Civil at = civil(moment);
  if (at.second != 0) return format_moment(moment);
  const std::string day = format_moment(moment - (is_end ? 1 : 0));
  const std::string_view finer = at.day != 1     ? "T00:00:00"
                                 : at.month != 1 ? "-01T00:00:00"
                                                 : "-01-01T00:00:00";
  return day.substr(0, day.size() - finer.size());
}

}  // namespace

std::string format_date(Stretch date) {
  using namespace calendar;
  if (date.end <= date.start) throw Error("a date must end after it starts");
  if (date.start <= dawn || date.end >= dusk)
    return (date.start <= dawn ? ".." : format_bound(date.start, false)) + "/" +
           (date.end >= dusk ? ".." : format_bound(date.end, true));
  const Civil first = civil(date.start);
  const Civil last = civil(date.end - 1);
  const auto range = [&](std::size_t cut) {
    const auto shown = [&](Moment moment) {
      const std::string text = format_moment(moment);
      return text.substr(0, text.size() - cut);
    };
    return shown(date.start) == shown(date.end - 1) ? shown(date.start)
                                                    : shown(date.start) + "/" + shown(date.end - 1);
  };
  if (date == Stretch{years(first.year).start, years(last.year).end})
    return range(std::string_view("-01-01T00:00:00").size());
  if (date == Stretch{months(first.year, first.month).start, months(last.year, last.month).end})
    return range(std::string_view("-01T00:00:00").size());
  if (first.second == 0 && last.second == seconds_in_a_day - 1)
    return range(std::string_view("T00:00:00").size());
  if (date.end - date.start == 60 && first.second % 60 == 0) return range(std::string_view(":00").size());
  if (date.end - date.start == 1) return range(0);
  const std::string exact = format_moment(date.start) + "/" + format_moment(date.end);
  return date.start % 60 == 0 && date.end % 60 == 0 ? replaced(exact.substr(0, exact.size() - 3), ":00/", "/")
                                                    : exact;
}

std::string format_moment(Moment moment) {
  const auto [year, month, day, second] = calendar::civil(moment);
  return fmt::format("{}-{:02}-{:02}T{:02}:{:02}:{:02}", calendar::format_year(year), month, day,
                     second / 3600, second / 60 % 60, second % 60);
}

}  // namespace qcn
