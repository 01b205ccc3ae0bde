#include "base/calendar/iso_date.hpp"

#include <fmt/format.h>

#include <algorithm>

#include "base/calendar/calendar.hpp"
#include "base/calendar/clock_time.hpp"
#include "base/calendar/cursor.hpp"
#include "qcn/error.hpp"

namespace qcn::calendar {
namespace {

std::optional<ParsedDate> from_day_on(Stretch day, Cursor text) {
  if (text.at_end()) return ParsedDate{day, false, true};
  if (text.take("t")) return at_time_of_day(day, text.rest());
  if (text.take(" ") && text.digits_ahead() > 0) return at_times_of_day(day, text.rest());
  // The "-14" of "2019-06-10-14" is more likely the last day of a range.
  const std::optional<Moment> offset =
      text.rest().size() == 3 && text.rest().starts_with('-') ? std::nullopt : parse_offset(text.rest());
  return offset ? std::optional(ParsedDate{{day.start - *offset, day.end - *offset}, false, true, offset})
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

// Reads "1790s", "179X", "17XX" and "500 BC". `number` holds the digits, and `text` what follows them.
std::optional<ParsedDate> years_by_suffix(std::int64_t number, Cursor text) {
  if (text.take("xxx")) return whole(years(1000 * number, 1000), text);
  if (text.take("xx")) return whole(years(100 * number, 100), text);
  if (text.take("x")) return whole(years(10 * number, 10), text);
  const bool has_suffix_s = lower_case(text.rest()) == "s";
  if (!has_suffix_s && !text.take(" ") && (text.at_end() || !is_letter(text.rest().front())))
    return std::nullopt;
  const std::string era = folded(replaced(text.rest(), ".", ""));
  if (is_among(era, "bc bce ad ce")) {
    if (number == 0) throw Error("there is no year 0 BC or AD");
    return ParsedDate{years(era.front() == 'b' ? 1 - number : number)};
  }
  if (!has_suffix_s || number % 10 != 0 || number < 100) return std::nullopt;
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
    // Without this test 20240503 would pass for a year, and so would a spreadsheet's number for a day.
    if (length > 4 && text.at_end())
      throw Error("a year has at most four digits, or else a sign; write a day as 2024-05-03");
    if (length != 4 && !text.at_end()) return std::nullopt;
  }
  const std::int64_t year = is_negative ? -*number : *number;
  std::optional<ParsedDate> date = text.at_end() ? ParsedDate{years(year)} : after_year(year, text);
  if (date && is_negative && length < 4)
    date->doubt = "ISO 8601 counts a year 0, so write BC after a year that is numbered as historians do";
  return date;
}

// ISO 8601 lets the end of a range leave out the leading fields that it shares with the start. This puts them
// back.
std::string completed_end(const std::string& first, const std::string& last) {
  const std::size_t time = first.find('T');
  if (last.find(':') <= 2) return time == std::string::npos ? "" : first.substr(0, time + 1) + last;
  const bool is_short = Cursor(last).digits_ahead() == 2 || last.find_first_of("WQH") == 0;
  const std::size_t last_time = last.find('T');
  if (!is_short ||
      !std::ranges::all_of(last.substr(1, last_time - 1), [](char c) { return is_digit(c) || c == '-'; }))
    return last;
  if ((time == std::string::npos) != (last_time == std::string::npos)) return "";
  std::size_t kept = std::min(time, first.size());
  for (auto fields = std::ranges::count(last.substr(0, last_time), '-'); fields >= 0; --fields) {
    kept = first.rfind('-', kept - 1);
    if (kept == std::string::npos || kept == 0) return "";
  }
  return is_digit(first[kept + 1]) == is_digit(last.front()) ? first.substr(0, kept + 1) + last : "";
}

}  // namespace

std::optional<ParsedDate> parse_iso_date(std::string_view text) {
  const std::size_t slash = text.find('/');
  if (slash == std::string_view::npos) return parse_single(text);
  // Short numbers between slashes are days and months.
  const auto starts_with_year = [](std::string_view each) {
    return Cursor(each).digits_ahead() > 2 || each.find_first_of("+-") == 0 ||
           (!each.empty() && is_letter(each.back()));
  };
  const auto side = [&](const std::string& each, Stretch if_open) -> std::optional<ParsedDate> {
    if (each == "..") return ParsedDate{if_open};
    return starts_with_year(each) ? parse_single(each) : std::nullopt;
  };
  const std::string first_text = upper_case(text.substr(0, slash));
  const std::optional<ParsedDate> first = side(first_text, {dawn, dawn});
  if (!first || text == "../..") return std::nullopt;
  const std::optional<ParsedDate> last =
      side(completed_end(first_text, upper_case(text.substr(slash + 1))), {dusk, dusk});
  if (!last) return std::nullopt;
  return range_of(*first, last->has_day ? in_zone_of(*first, *last) : *last);
}

std::optional<ParsedDate> parse_timex_value(std::string_view value) {
  std::string text(value);
  for (const std::string_view vague :
       {"TNI", "TMO", "TAF", "TEV", "TDT", "TMI", "-XX", "-XX", "-QX", "-HX"}) {
    if (text.ends_with(vague)) text.erase(text.rfind(vague));
  }
  if (text.starts_with("BC") && parse_unsigned(text.substr(2)) && text.size() == 6)
    text = text.substr(2) + "BC";
  // In TIMEX3, "199" is a decade and "19" a century.
  if (parse_unsigned(text) && text.size() < 4) text.append(4 - text.size(), 'X');
  std::optional<ParsedDate> date = parse_iso_date(text);
  // A night runs on into the next day.
  if (date && value.ends_with("TNI")) date->stretch.end += seconds_in_a_day;
  return date;
}

}  // namespace qcn::calendar
