#include "files/dates/date_shapes.hpp"

#include <fmt/format.h>

#include <algorithm>
#include <array>
#include <span>

#include "base/calendar/clock_time.hpp"
#include "base/text/text.hpp"
#include "files/dates/date_tokens.hpp"

namespace qcn::calendar {
namespace {

using TokenKind = DateToken::Kind;

// The tokens that a shape has matched for one date. A field that the shape lacks is null.
struct DateFields {
  const DateToken* year = nullptr;  // or the number of a century
  const DateToken* month = nullptr;
  const DateToken* day = nullptr;
};

struct Match {
  DateFields first;
  DateFields last;
  std::string_view separator;  // the first mark between two fields
  std::string_view time;
};

using Readings = std::vector<DateReading>;

std::int64_t iso_year(std::int64_t number, Era era) {
  if (number == 0 && era != Era::unstated) throw Error("there is no year 0 BC or AD");
  return era == Era::before_christ ? 1 - number : number;
}

ParsedDate date_in(std::int64_t year, const DateFields& fields) {
  if (fields.month == nullptr) return {years(year)};
  if (fields.day == nullptr) return {months(year, fields.month->value)};
  return {day_of_month(year, fields.month->value, fields.day->value), false, true};
}

ParsedDate date_of(const DateFields& fields) {
  return date_in(iso_year(fields.year->value, fields.year->era), fields);
}

DateReading range_reading(const ParsedDate& first, const ParsedDate& last) {
  std::ignore = range_of(first, last);
  return {first, last, true};
}

void as_one_date(const Match& match, Readings& readings) {
  std::optional<ParsedDate> date = date_of(match.first);
  if (!match.time.empty()) date = at_times_of_day(date->stretch, match.time);
  if (date) readings.push_back({*date, *date});
}

// With points between the numbers, as in German and Russian, the day usually comes first.
void with_day_first(const Match& match, Readings& readings) {
  const std::size_t count = readings.size();
  as_one_date(match, readings);
  if (readings.size() > count) readings.back().is_usual = match.separator == ".";
}

// Each date takes the year and the month that it lacks from the other.
void as_range(const Match& match, Readings& readings) {
  const auto completed = [](DateFields own, const DateFields& other) {
    if (own.year == nullptr) own.year = other.year;
    if (own.month == nullptr) own.month = other.month;
    return date_of(own);
  };
  readings.push_back(range_reading(completed(match.first, match.last), completed(match.last, match.first)));
}

// The year whose last digits are `end`, and whose others are those of `start`.
std::int64_t with_last_digits(std::int64_t start, const DateToken& end) {
  std::int64_t power = 1;
  for (std::size_t digit = 0; digit < end.text.size(); ++digit) power *= 10;
  return (start + 1) % power == end.value ? start + 1 : start - start % power + end.value;
}

// "1789-07" is a month and "1914-18" a range of years, so "1911-12" could be either.
void as_month_or_years(const Match& match, Readings& readings) {
  const DateToken& year = *match.first.year;
  const DateToken& number = *match.last.year;
  if (year.era == Era::before_christ) return;
  const std::int64_t last = with_last_digits(year.value, number);
  const bool is_dash = match.separator == "-";
  const bool could_be_month = year.era == Era::unstated && (is_dash || match.separator == "/");
  if (could_be_month && ((number.value >= 1 && number.value <= 12) || last <= year.value)) {
    ParsedDate month{months(year.value, number.value)};
    if (is_dash && number.text.size() == 1 && last > year.value)
      month.doubt = "if it is a range of years, write both in full";
    readings.push_back({month, month, false,
                        is_dash ? Convention::month_after_dash : Convention::month_after_slash,
                        is_dash || last != year.value + 1});
    if (last <= year.value) return;
  }
  if (could_be_month && is_dash && number.value >= 21 && number.value <= 24)
    readings.push_back({{years(year.value)}, {years(year.value)}, false, Convention::season_after_dash});
  readings.push_back(range_reading({years(year.value)}, {years(last)}));
  if (could_be_month)
    readings.back().convention = is_dash ? Convention::year_after_dash : Convention::year_after_slash;
}

// Reads a range such as "44-27 BC". The end of "264-41 BC" could be 41 BC or 241 BC, so both readings are
// given.
void as_years_of_one_era(const Match& match, Readings& readings) {
  const DateToken& first = *match.first.year;
  const DateToken& last = *match.last.year;
  std::vector<std::int64_t> ends{last.value};
  if (last.text.size() < first.text.size()) ends.push_back(with_last_digits(first.value, last));
  const std::int64_t start = iso_year(first.value, last.era);
  std::erase_if(ends, [&](std::int64_t end) { return end == 0 || iso_year(end, last.era) < start; });
  if (ends.empty()) throw Error("the range does not end after it starts");
  for (const std::int64_t end : ends)
    readings.push_back(range_reading({years(start)}, {years(iso_year(end, last.era))}));
}

// Where the year began in March, a date before then was written with both years: "30 January 1648/9".
void as_dual_date(const Match& match, Readings& readings) {
  const std::int64_t year = match.first.year->value;
  if (match.first.year->era != Era::unstated || with_last_digits(year, *match.last.year) != year + 1) return;
  ParsedDate first = date_in(year, match.first);
  first.doubt = "it may be in either year; where the year began in March, the later one is meant";
  readings.push_back(range_reading(first, date_in(year + 1, match.first)));
}

// The first century is that of the years 1 to 100.
template <std::int64_t Length, Era Counted>
void as_numbered_periods(const Match& match, Readings& readings) {
  const auto period = [](const DateToken& number) {
    if (number.value < 1 || number.value > 99)
      throw Error(fmt::format("there is none of the number {}", number.value));
    return ParsedDate{
        years(1 + Length * (Counted == Era::before_christ ? -number.value : number.value - 1), Length)};
  };
  const ParsedDate first = period(*match.first.year);
  readings.push_back(match.last.year == nullptr ? DateReading{first, first}
                                                : range_reading(first, period(*match.last.year)));
}

// Reads a quarter or a half of a year, such as "Q3 2025" or "H1 2026".
template <std::int64_t Months>
void as_share_of_year(const Match& match, Readings& readings) {
  const std::int64_t number = match.first.month->value;
  if (number * Months > 12)
    throw Error(fmt::format("a year has no {} {}", Months == 3 ? "quarter" : "half", number));
  const ParsedDate date{
      months(iso_year(match.first.year->value, match.first.year->era), (number - 1) * Months + 1, Months)};
  readings.push_back({date, date});
}

void without_a_century(const Match& /*match*/, Readings& /*readings*/) {
  throw Error("a year needs its century; save it with four digits, or put AD or BC beside it");
}

void without_a_month(const Match& match, Readings& /*readings*/) {
  throw Error(match.time.empty()
                  ? "it has no month from 1 to 12"
                  : "its month or its time is not one that qcn reads; write it as 2024-05-03 14:00+02:00");
}

struct Shape {
  std::string_view pattern;
  void (*read)(const Match&, Readings&);
  Convention convention = Convention::none;
};

// The words of a pattern are these, or else alternatives for a word or mark that stands for itself. With a 2
// after it, a field is that of a range's last date.
//   year    three or four digits, or any number with an era
//   short   one or two digits for a year
//   bare    a year with no era, and `era` one with
//   nth     the number of a century, as in 13th
//   month   a month's number, and `Month` its name
//   day     a day's number
//   _       one of - / . or nothing, and = the same again
//   to      one of - / to until till through
//   time    nothing, or a time of day or two
constexpr std::array shapes{
    Shape{"day _ month = year time", with_day_first, Convention::day_first},
    Shape{"month _ day = year time", as_one_date, Convention::month_first},
    Shape{"year _ month = day time", as_one_date},
    Shape{"day _ Month _ year time", as_one_date},
    Shape{"Month _ day _ year time", as_one_date},
    Shape{"year _ Month _ day time", as_one_date},
    Shape{"Month _ year", as_one_date},
    Shape{"year _ Month", as_one_date},
    Shape{"month -|/ year", as_one_date},
    Shape{"year", as_one_date},
    Shape{"q month _ year", as_share_of_year<3>},
    Shape{"year q month", as_share_of_year<3>},
    Shape{"h month _ year", as_share_of_year<6>},
    Shape{"year to short2", as_month_or_years},
    Shape{"bare to era2", as_years_of_one_era},
    Shape{"Month to Month2 year2", as_range},
    Shape{"day to day2 Month2 year2", as_range},
    Shape{"day Month to day2 Month2 year2", as_range},
    Shape{"Month day to day2 year2", as_range},
    Shape{"Month day to Month2 day2 year2", as_range},
    Shape{"day Month year / bare2", as_dual_date},
    Shape{"Month day year / bare2", as_dual_date},
    Shape{"Month year / bare2", as_dual_date},
    Shape{"nth _ century|cent|c ad|ce|", as_numbered_periods<100, Era::anno_domini>},
    Shape{"nth _ century|cent|c bc|bce", as_numbered_periods<100, Era::before_christ>},
    Shape{"nth to nth2 century|centuries|cent|c ad|ce|", as_numbered_periods<100, Era::anno_domini>},
    Shape{"nth to nth2 century|centuries|cent|c bc|bce", as_numbered_periods<100, Era::before_christ>},
    Shape{"nth millennium ad|ce|", as_numbered_periods<1000, Era::anno_domini>},
    Shape{"nth millennium bc|bce", as_numbered_periods<1000, Era::before_christ>}};

// A text of one of these shapes is refused. They are listed only so that the message can give the cause.
constexpr std::array faulty_shapes{Shape{"day _ day = short time", without_a_century},
                                   Shape{"day _ Month _ short time", without_a_century},
                                   Shape{"Month _ day _ short time", without_a_century},
                                   Shape{"Month _ short", without_a_century},
                                   Shape{"day _ day = year time", without_a_month},
                                   Shape{"year _ day = day time", without_a_month}};

// One word of a pattern.
struct Element {
  enum class Kind {
    year,
    short_year,
    bare_year,
    era_year,
    nth,
    month,
    month_name,
    day,
    mark,
    same_mark,
    to,
    time,
    literal
  };

  Kind kind;
  bool is_of_last;
  std::string choices;  // of a literal, parted by spaces
};

Element element_of(std::string_view word) {
  constexpr std::array<std::string_view, 12> names{"year",  "short", "bare", "era", "nth", "month",
                                                   "Month", "day",   "_",    "=",   "to",  "time"};
  const bool is_of_last = word.ends_with('2');
  const auto* name = std::ranges::find(names, word.substr(0, word.size() - (is_of_last ? 1 : 0)));
  return {static_cast<Element::Kind>(name - names.begin()), is_of_last, replaced(word, "|", " ")};
}

class Matcher {
 public:
  Matcher(std::string_view text, std::span<const DateToken> tokens) : text_(text), rest_(tokens) {}

  std::optional<Match> match(const std::vector<Element>& pattern) && {
    const bool fits = std::ranges::all_of(pattern, [this](const Element& element) { return take(element); });
    return fits && rest_.empty() ? std::optional(match_) : std::nullopt;
  }

 private:
  bool take(const Element& element) {
    using enum Element::Kind;
    static const DateToken nothing{TokenKind::other, ""};
    const DateToken& token = rest_.empty() ? nothing : rest_.front();
    const bool is_number = token.kind == TokenKind::number;
    const bool is_bare = is_number && token.era == Era::unstated && token.text.size() <= 4;
    const bool is_short = is_bare && token.text.size() <= 2;
    const bool has_era = token.era != Era::unstated;
    DateFields& fields = element.is_of_last ? match_.last : match_.first;
    switch (element.kind) {
      case year:
        return take_field(is_number && (has_era || (is_bare && !is_short)), fields.year);
      case short_year:
        return take_field(is_short, fields.year);
      case bare_year:
        return take_field(is_bare, fields.year);
      case era_year:
        return take_field(is_number && has_era, fields.year);
      case nth:
        return take_field(token.kind == TokenKind::ordinal, fields.year);
      case month:
        return take_field(is_short && token.value >= 1 && token.value <= 12, fields.month);
      case month_name:
        return take_field(token.kind == TokenKind::month, fields.month);
      case day:
        return take_field(is_short || token.kind == TokenKind::ordinal, fields.day);
      case mark:
        take_separator(token, "- / .");
        return true;
      case same_mark:
        return match_.separator.empty() || take_separator(token, match_.separator);
      case to:
        return take_separator(token, "- / to until till through");
      case time:
        return take_time();
      default:
        return take_separator(token, element.choices) || element.choices.ends_with(' ');
    }
  }

  bool take_field(bool fits, const DateToken*& field) {
    if (!fits) return false;
    field = &rest_.front();
    rest_ = rest_.subspan(1);
    return true;
  }

  bool take_separator(const DateToken& token, std::string_view choices) {
    if (rest_.empty() || token.kind != TokenKind::other || !is_among(token.text, choices)) return false;
    if (match_.separator.empty()) match_.separator = token.text;
    rest_ = rest_.subspan(1);
    return true;
  }

  // A bare number after a date could be anything, so a time needs its minutes, or AM or PM.
  bool take_time() {
    if (rest_.size() > 1 && rest_.front().text == "at") rest_ = rest_.subspan(1);
    if (rest_.empty()) return true;
    match_.time = text_.substr(static_cast<std::size_t>(rest_.front().text.data() - text_.data()));
    rest_ = {};
    return is_digit(match_.time.front()) &&
           (match_.time.find(':') <= 2 || match_.time.ends_with('m') || match_.time.ends_with("m."));
  }

  std::string_view text_;
  std::span<const DateToken> rest_;
  Match match_;
};

struct CompiledShape {
  Shape shape;
  std::vector<Element> pattern = {};
};

std::vector<CompiledShape> compiled(std::span<const Shape> table) {
  std::vector<CompiledShape> all;
  for (const Shape& shape : table) {
    all.push_back({shape});
    for (const std::string_view word : split_words(shape.pattern))
      all.back().pattern.push_back(element_of(word));
  }
  return all;
}

void try_shapes(const std::vector<CompiledShape>& table, std::string_view text,
                std::span<const DateToken> tokens, DateReadings& readings) {
  for (const auto& [shape, pattern] : table) {
    const std::optional<Match> match = Matcher(text, tokens).match(pattern);
    if (!match) continue;
    const std::size_t count = readings.all.size();
    try {
      shape.read(*match, readings.all);
    } catch (const Error& error) {
      readings.note_fault(error);
    }
    if (shape.convention != Convention::none && readings.all.size() > count)
      readings.all.back().convention = shape.convention;
  }
}

}  // namespace

void add_readings_by_shape(std::string_view text, DateReadings& readings) {
  static const std::vector<CompiledShape> of_dates = compiled(shapes);
  static const std::vector<CompiledShape> of_faults = compiled(faulty_shapes);
  const std::vector<DateToken> tokens = date_tokens(text);
  try_shapes(of_dates, text, tokens, readings);
  if (!readings.has_shape()) try_shapes(of_faults, text, tokens, readings);
}

}  // namespace qcn::calendar
