#include "calendar/iso_date.hpp"

#include <fmt/core.h>

#include "calendar/calendar.hpp"
#include "calendar/cursor.hpp"
#include "qcn/error.hpp"

namespace qcn::calendar {
namespace {

// In seconds to the east. Nothing if the rest is no offset.
std::optional<Moment> take_offset(Cursor& text) {
  text.take(" ");
  if (text.take("z") || text.take("utc") || text.take("gmt") || text.at_end()) {
    if (text.at_end()) return 0;
  }
  const bool is_west = text.take("-");
  const std::size_t count = is_west || text.take("+") ? text.digits_ahead() : 0;
  if (count != 2 && count != 4) return std::nullopt;
  const std::int64_t hours = text.digits(2);
  const std::optional<std::int64_t> minutes = count == 4 || text.take(":") ? text.number(2, 2) : 0;
  if (!minutes || !text.at_end()) return std::nullopt;
  if (hours > 23 || *minutes > 59) throw Error("there is no such offset from UTC");
  return (is_west ? -60 : 60) * (60 * hours + *minutes);
}

std::optional<ParsedDate> from_day_on(Stretch day, Cursor text) {
  if (text.at_end()) return ParsedDate{day, false, true};
  if (text.take("t") || (text.take(" ") && text.digits_ahead() > 0)) return at_time_of_day(day, text.rest());
  const std::optional<Moment> offset = take_offset(text);
  return offset ? std::optional(ParsedDate{{day.start - *offset, day.end - *offset}, false, true})
                : std::nullopt;
}

std::optional<ParsedDate> whole(Stretch stretch, const Cursor& text) {
  return text.at_end() ? std::optional(ParsedDate{stretch}) : std::nullopt;
}

std::optional<ParsedDate> from_week_on(std::int64_t year, Cursor text) {
  const std::optional<std::int64_t> number = text.number(1, 2);
  if (!number) return std::nullopt;
  const Stretch week = iso_week(year, *number);
  if (!text.take("-")) return whole(week, text);
  if (text.take("we")) return whole({week.end - 2 * seconds_in_a_day, week.end}, text);
  const std::optional<std::int64_t> day = text.number(1, 1);
  if (!day) return std::nullopt;
  if (*day < 1 || *day > 7) throw Error(fmt::format("a week has no day {}", *day));
  return from_day_on({week.start + (*day - 1) * seconds_in_a_day, week.start + *day * seconds_in_a_day},
                     text);
}

std::optional<ParsedDate> share_of_year(std::int64_t year, std::int64_t length, const char* name,
                                        Cursor text) {
  const std::optional<std::int64_t> number = text.number(1, 1);
  if (!number || !text.at_end()) return std::nullopt;
  if (*number < 1 || *number * length > 12) throw Error(fmt::format("a year has no {} {}", name, *number));
  return ParsedDate{months(year, (*number - 1) * length + 1, length)};
}

std::optional<ParsedDate> after_year(std::int64_t year, Cursor text) {
  const bool has_dash = text.take("-");
  if (text.take("w")) return from_week_on(year, text);
  if (text.take("q")) return share_of_year(year, 3, "quarter", text);
  if (text.take("h")) return share_of_year(year, 6, "half", text);
  if (!has_dash) return std::nullopt;
  if (text.digits_ahead() == 3) {
    const Stretch day = day_of_year(year, text.digits(3));
    return from_day_on(day, text);
  }
  const std::optional<std::int64_t> month = text.number(1, 2);
  if (month && text.at_end()) return ParsedDate{months(year, *month)};
  const std::optional<std::int64_t> day = month && text.take("-") ? text.number(1, 2) : std::nullopt;
  return day ? from_day_on(day_of_month(year, *month, *day), text) : std::nullopt;
}

// "1790s", "179X", "17XX" and "500 BC", after their digits.
std::optional<ParsedDate> years_by_suffix(std::int64_t number, Cursor text) {
  if (text.take("xx")) return whole(years(100 * number, 100), text);
  if (text.take("x")) return whole(years(10 * number, 10), text);
  text.take(" ");
  const std::string era = folded(replaced(text.rest(), ".", ""));
  if (is_among(era, "bc bce ad ce")) {
    if (number == 0) throw Error("there is no year 0 BC or AD");
    return ParsedDate{years(era.front() == 'b' ? 1 - number : number)};
  }
  if (era != "s" || number % 10 != 0 || number < 100) return std::nullopt;
  if (number % 100 == 0)
    throw Error(
        fmt::format("this could be a decade or a century; write {}X or {}XX", number / 10, number / 100));
  return ParsedDate{years(number, 10)};
}

std::optional<ParsedDate> parse_single(std::string_view whole_text) {
  Cursor text(whole_text);
  const bool is_negative = text.take("-");
  const bool is_signed = is_negative || text.take("+");
  const std::size_t length = text.digits_ahead();
  const std::optional<std::int64_t> number = text.number(1, 15);
  if (!number) return std::nullopt;
  if (!is_signed) {
    if (std::optional<ParsedDate> date = years_by_suffix(*number, text)) return date;
    // Else 20240503 would pass for a year, and so would a spreadsheet's number of a day.
    if (length > 4 && text.at_end())
      throw Error("a year has at most four digits, or else a sign; write a day as 2024-05-03");
    if (length != 4 && !text.at_end()) return std::nullopt;
  }
  const std::int64_t year = is_negative ? -*number : *number;
  return text.at_end() ? ParsedDate{years(year)} : after_year(year, text);
}

}  // namespace

std::optional<ParsedDate> at_time_of_day(Stretch day, std::string_view whole_text) {
  Cursor text(whole_text);
  std::optional<std::int64_t> hour = text.number(1, 2);
  if (!hour) return std::nullopt;
  Moment past_the_hour = 0;
  Moment length = 3600;
  while (length > 1 && text.take(":")) {
    const std::optional<std::int64_t> part = text.number(2, 2);
    if (!part) return std::nullopt;
    if (*part > 59) throw Error(fmt::format("there is no {} {}", length == 60 ? "second" : "minute", *part));
    past_the_hour += *part * (length /= 60);
  }
  // A fraction lies within its second.
  if (length == 1 && (text.take(".") || text.take(",")) && !text.number(1, 12)) return std::nullopt;
  text.take(" ");
  if (const bool is_late = text.take("pm"); is_late || text.take("am")) {
    if (*hour < 1 || *hour > 12) throw Error(fmt::format("there is no hour {} with AM or PM", *hour));
    hour = *hour % 12 + (is_late ? 12 : 0);
  }
  const std::optional<Moment> offset = take_offset(text);
  if (!offset) return std::nullopt;
  if (*hour * 3600 + past_the_hour > seconds_in_a_day) throw Error(fmt::format("there is no hour {}", *hour));
  const Moment start = day.start + *hour * 3600 + past_the_hour - *offset;
  return ParsedDate{{start, start + length}, true, true};
}

std::optional<ParsedDate> parse_iso_date(std::string_view text) {
  const std::size_t slash = text.find('/');
  if (slash == std::string_view::npos) return parse_single(text);
  const std::string_view first_text = text.substr(0, slash);
  std::string last_text(text.substr(slash + 1));
  // In "2024-05-03T14:00/15:30", the end has the day of the start, and its offset unless it has its own.
  if (const std::size_t time = first_text.find('T');
      time != std::string_view::npos && last_text.find(':') <= 2) {
    if (const std::size_t offset = first_text.find_first_of("Z+-", time);
        offset != std::string_view::npos && last_text.find_first_of("Z+-") == std::string::npos)
      last_text += first_text.substr(offset);
    last_text.insert(0, first_text.substr(0, time + 1));
  }
  // Short numbers between slashes are days and months.
  const auto starts_with_year = [](std::string_view each) {
    return Cursor(each).digits_ahead() > 2 || each.find_first_of("+-") == 0 ||
           (!each.empty() && is_letter(each.back()));
  };
  if (!starts_with_year(first_text) || !starts_with_year(last_text)) return std::nullopt;
  const std::optional<ParsedDate> first = parse_single(first_text);
  const std::optional<ParsedDate> last = parse_single(last_text);
  if (!first || !last) return std::nullopt;
  const Stretch range{first->stretch.start, last->has_time ? last->stretch.start : last->stretch.end};
  if (range.end <= range.start) throw Error("the range does not end after it starts");
  return ParsedDate{range, last->has_time, first->has_day && last->has_day};
}

std::optional<Stretch> parse_timex_value(std::string_view value) {
  std::string text(value);
  for (const std::string_view vague : {"TMO", "TAF", "TEV", "TDT", "TMI", "-XX", "-XX", "-QX", "-HX"}) {
    if (text.ends_with(vague)) text.erase(text.rfind(vague));
  }
  if (text.starts_with("BC") && parse_unsigned(text.substr(2)) && text.size() == 6)
    text = text.substr(2) + "BC";
  // There "199" is a decade and "19" a century.
  if (parse_unsigned(text) && text.size() < 4) text.append(4 - text.size(), 'X');
  const std::optional<ParsedDate> date = parse_iso_date(text);
  return date ? std::optional(date->stretch) : std::nullopt;
}

}  // namespace qcn::calendar
