#include "base/calendar/clock_time.hpp"

#include <fmt/format.h>

#include "base/calendar/cursor.hpp"

namespace qcn::calendar {
namespace {

constexpr Moment seconds_in_an_hour = 3600;

struct Clock {
  std::int64_t hour = 0;
  Moment past_the_hour = 0;
  Moment length = seconds_in_an_hour;  // of its last unit
  std::optional<bool> is_pm = {};

  [[nodiscard]] Moment seconds() const {
    if (is_pm && (hour < 1 || hour > 12)) throw Error(fmt::format("there is no hour {} with AM or PM", hour));
    const Moment total = (is_pm ? hour % 12 + (*is_pm ? 12 : 0) : hour) * seconds_in_an_hour + past_the_hour;
    if (total > seconds_in_a_day) throw Error(fmt::format("there is no hour {}", hour));
    return total;
  }

  [[nodiscard]] ParsedDate on(Stretch day, std::optional<Moment> offset) const {
    const Moment start = day.start + seconds() - offset.value_or(0);
    return {{start, start + length}, true, true, offset};
  }
};

std::optional<Clock> take_clock(Cursor& text) {
  const std::optional<std::int64_t> hour = text.number(1, 2);
  if (!hour) return std::nullopt;
  Clock clock{*hour};
  while (clock.length > 1 && text.take(":")) {
    const std::optional<std::int64_t> part = text.number(2, 2);
    if (!part) return std::nullopt;
    if (*part > 59)
      throw Error(fmt::format("there is no {} {}", clock.length == 60 ? "second" : "minute", *part));
    clock.past_the_hour += *part * (clock.length /= 60);
  }
  // A fraction of a second is skipped, since the time lies within that second anyway.
  if (clock.length == 1 && (text.take(".") || text.take(",")) && !text.number(1, 12)) return std::nullopt;
  Cursor suffix = text;
  suffix.take(" ");
  if (const bool is_pm = suffix.take("pm") || suffix.take("p.m.");
      is_pm || suffix.take("am") || suffix.take("a.m.")) {
    clock.is_pm = is_pm;
    text = suffix;
  }
  return clock;
}

// "14:00-15:30" could also be 14:00 at an offset of 15:30 to the west.
std::optional<ParsedDate> as_times_or_offset(Stretch day, const Clock& first, const Clock& last,
                                             std::string_view last_text) {
  constexpr Moment widest_offset = 14 * seconds_in_an_hour;
  const bool could_be_offset = Cursor(last_text).digits_ahead() == 2;
  if (first.length > 1 && last.seconds() > first.seconds()) {
    ParsedDate range = range_of(first.on(day, {}), last.on(day, {}));
    if (could_be_offset && last.seconds() <= widest_offset)
      range.doubt = "if the second time is an offset from UTC, put a T before the first";
    return range;
  }
  if (!could_be_offset) throw Error("the range does not end after it starts");
  ParsedDate time = first.on(day, parse_offset("-" + std::string(last_text)));
  if (first.length > 1)
    time.doubt =
        "the second time is taken for an offset from UTC; if it is on the next day, give that day too";
  return time;
}

}  // namespace

std::optional<Moment> parse_offset(std::string_view whole_text) {
  Cursor text(whole_text);
  text.take(" ");
  if ((text.take("z") || text.take("utc") || text.take("gmt")) && text.at_end()) return 0;
  const bool is_west = text.take("-");
  const std::size_t count = is_west || text.take("+") ? text.digits_ahead() : 0;
  if (count != 2 && count != 4) return std::nullopt;
  const std::int64_t hours = text.digits(2);
  const std::optional<std::int64_t> minutes = count == 4 || text.take(":") ? text.number(2, 2) : 0;
  // An offset may have seconds, as the towns' own times had before there were zones.
  const std::optional<std::int64_t> seconds = count == 2 && text.take(":") ? text.number(2, 2) : 0;
  if (!minutes || !seconds || !text.at_end()) return std::nullopt;
  if (hours > 23 || *minutes > 59 || *seconds > 59) throw Error("there is no such offset from UTC");
  return (is_west ? -1 : 1) * (60 * (60 * hours + *minutes) + *seconds);
}

std::optional<ParsedDate> at_time_of_day(Stretch day, std::string_view whole_text) {
  Cursor text(whole_text);
  const std::optional<Clock> clock = take_clock(text);
  const std::optional<Moment> offset = clock ? parse_offset(text.rest()) : std::nullopt;
  return clock && (offset || text.at_end()) ? std::optional(clock->on(day, offset)) : std::nullopt;
}

std::optional<ParsedDate> at_times_of_day(Stretch day, std::string_view whole_text) {
  Cursor text(whole_text);
  std::optional<Clock> first = take_clock(text);
  const bool has_dash = text.take("-");
  if (!first || !(has_dash || text.take(" to ") || text.take("/"))) return at_time_of_day(day, whole_text);
  const std::string_view last_text = text.rest();
  const std::optional<Clock> last = take_clock(text);
  if (!last) return at_time_of_day(day, whole_text);
  if (has_dash && text.at_end() && !first->is_pm && !last->is_pm && last->length > 1)
    return as_times_or_offset(day, *first, *last, last_text);
  const std::optional<Moment> offset = parse_offset(text.rest());
  if (!offset && !text.at_end()) return std::nullopt;
  // In "9:00-11:00 AM", the AM goes with both times.
  if (!first->is_pm) first->is_pm = last->is_pm;
  if (first->is_pm && !last->is_pm) return std::nullopt;
  return range_of(first->on(day, offset), last->on(day, offset));
}

bool is_clock_time(std::string_view whole_text) {
  try {
    Cursor text(whole_text);
    const std::optional<Clock> clock = take_clock(text);
    return clock && (clock->is_pm || clock->length < seconds_in_an_hour) &&
           (text.at_end() || parse_offset(text.rest()));
  } catch (const Error&) {
    return false;
  }
}

}  // namespace qcn::calendar
