#include "calendar/date_reader.hpp"

#include <fmt/core.h>

#include <algorithm>
#include <array>
#include <utility>

#include "calendar/calendar.hpp"
#include "calendar/cursor.hpp"
#include "support/advice.hpp"
#include "support/error.hpp"

namespace qcn::calendar {
namespace {

struct Field {
  std::int64_t value;
  std::size_t digits;  // 0 for the name of a month
};

// "14/07/1789 10:00", "July 14, 1789" or "Jul-1789".
struct Fields {
  std::vector<Field> date;
  char separator = 0;  // the first
  std::string_view time = {};

  [[nodiscard]] bool starts_with_two_numbers() const {
    return date.size() == 3 && date[0].digits > 0 && date[0].digits <= 2 && date[1].digits > 0;
  }
};

std::optional<std::int64_t> take_month(Cursor& text) {
  constexpr std::array<std::string_view, 12> names{"january",   "february", "march",    "april",
                                                   "may",       "june",     "july",     "august",
                                                   "september", "october",  "november", "december"};
  for (std::size_t index = 0; index < names.size(); ++index) {
    if (text.take(names[index]) || (index == 8 && text.take("sept")) || text.take(names[index].substr(0, 3)))
      return index + 1;
  }
  return std::nullopt;
}

std::optional<Fields> split_fields(std::string_view whole) {
  Fields fields;
  Cursor text(whole);
  while (!text.at_end() && fields.date.size() < 3) {
    const std::size_t digits = text.digits_ahead();
    const std::optional<std::int64_t> value = digits > 0 ? text.number(1, 4) : take_month(text);
    if (!value) return std::nullopt;
    fields.date.push_back({*value, digits});
    if (digits > 0 && digits <= 2)
      std::ignore = text.take("st") || text.take("nd") || text.take("rd") || text.take("th");
    if (fields.separator == 0 && !text.at_end()) fields.separator = text.rest().front();
    while (text.take("/") || text.take(".") || text.take("-") || text.take(",") || text.take(" ")) {
    }
  }
  fields.time = text.rest();
  return fields.date.size() < 2 ? std::nullopt : std::optional(fields);
}

}  // namespace

void DateReader::look_at(std::string_view text, const Location& where) {
  const std::optional<Fields> fields = is_told_order_ ? std::nullopt : split_fields(text);
  if (!fields || !fields->starts_with_two_numbers() || fields->date[2].digits != 4) return;
  const bool has_day_first = fields->date[0].value > 12;
  if (has_day_first == (fields->date[1].value > 12)) return;
  const DateOrder shown = has_day_first ? DateOrder::day_first : DateOrder::month_first;
  if (order_ && order_ != shown)
    throw Error(where, fmt::format("{} has the {} first, but the date on line {} has it second",
                                   in_quotes(text), has_day_first ? "day" : "month", settling_line_));
  if (!std::exchange(order_, shown)) settling_line_ = where.line;
}

std::optional<ParsedDate> DateReader::read(std::string_view text, const Location& where) {
  try {
    const std::optional<ParsedDate> date = parse_iso_date(text);
    return date ? date : read_spreadsheet_date(text, where);
  } catch (const Error& error) {
    throw placed(error, where, "the date " + in_quotes(text) + ": ");
  }
}

DateOrder DateReader::order_for(char separator, const Location& where) {
  if (order_) return *order_;
  const std::string doubt = "its day and month could be swapped, and no other date settles it";
  if (separator != '.') throw Error(advised({}, doubt + "; ", advice::choose_the_date_order));
  notices_->tell(NoticeKind::assumption, where, advice::choose_the_date_order,
                 "in this date, {}; the day is taken to be first, as is usual with points, or else ", doubt);
  return DateOrder::day_first;
}

std::optional<ParsedDate> DateReader::read_spreadsheet_date(std::string_view text, const Location& where) {
  std::optional<Fields> fields = split_fields(text);
  if (!fields) return std::nullopt;
  const bool could_swap = fields->starts_with_two_numbers();
  std::vector<Field>& date = fields->date;
  // Into the order year, month, day.
  if (date[0].digits <= 2) std::ranges::reverse(date);
  if (date[0].digits == 0 || date.back().digits > 2 || date[1].digits > 2) return std::nullopt;
  if (date[0].digits <= 2) {
    if (date.size() == 2 && date[1].digits > 0) return std::nullopt;
    throw Error("a year needs its century; save it with four digits");
  }
  if (date.size() == 2)
    return fields->separator == '.' && date[1].digits > 0
               ? std::nullopt
               : std::optional(ParsedDate{months(date[0].value, date[1].value)});
  bool has_month_first = date[2].digits == 0 || (could_swap && date[1].value > 12);
  const bool is_in_doubt = date[1].value != date[2].value && std::max(date[1].value, date[2].value) <= 12;
  if (could_swap && (is_in_doubt || is_told_order_))
    has_month_first = order_for(fields->separator, where) == DateOrder::month_first;
  if (has_month_first) std::swap(date[1], date[2]);
  const Stretch day = day_of_month(date[0].value, date[1].value, date[2].value);
  return fields->time.empty() ? ParsedDate{day, false, true} : at_time_of_day(day, fields->time);
}

}  // namespace qcn::calendar
