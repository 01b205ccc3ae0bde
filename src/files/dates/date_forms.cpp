#include "files/dates/date_forms.hpp"

#include <fmt/format.h>

#include <algorithm>
#include <array>

#include "base/calendar/cursor.hpp"
#include "base/calendar/iso_date.hpp"
#include "base/text/qcn_spelling.hpp"
#include "files/dates/date_tokens.hpp"

namespace qcn::calendar {
namespace {

constexpr std::size_t longest_date = 100;

// If one of `words` starts the text, this gives the rest, without a point, space or hyphen after the word.
// Otherwise it gives nothing.
std::optional<std::string_view> after_word(std::string_view text, std::string_view words) {
  const std::string_view word(text.begin(), std::ranges::find_if_not(text, is_letter));
  if (word.empty() || !is_among(word, words)) return std::nullopt;
  Cursor rest(text.substr(word.size()));
  std::ignore = rest.take(".") || (is_among(word, "pre post") && rest.take("-"));
  return trimmed(rest.rest());
}

bool is_short_number(std::string_view text) { return text.size() <= 2 && parse_unsigned(text); }

// Keeps as much of a date as is known: "1952-##-##" becomes "1952", and "19??" becomes "19xx". Any other text
// stays as it is.
std::string known_part(std::string_view text) {
  if (std::ranges::none_of(text, [](char c) { return c == '#' || c == 'x' || c == '?'; }))
    return std::string(text);
  const bool has_unknown_digits =
      text.find_first_of("#x") != std::string_view::npos || text.find("??") != std::string_view::npos;
  if (!has_unknown_digits || text.find_first_not_of("0123456789#x?-") != std::string_view::npos)
    return std::string(text);
  const std::string plain = replaced(replaced(text, "#", "x"), "?", "x");
  const std::size_t unknown = plain.find('x');
  const std::size_t year_end = plain.find('-', 1);
  return plain.substr(0, unknown < year_end ? year_end : plain.rfind('-', unknown));
}

// A year and a short number, as in "1914-18", need not be a month. Such a text is left to the table of
// shapes.
bool is_year_and_number(std::string_view text) {
  const std::size_t digits = Cursor(text).digits_ahead();
  return digits == 4 && text.size() > 5 && text[digits] == '-' && is_short_number(text.substr(digits + 1));
}

DateReadings exact_readings(std::string_view text) {
  DateReadings readings;
  try {
    if (const auto date = is_year_and_number(text) ? std::nullopt : parse_iso_date(known_part(text)))
      return {{{*date, *date}}};
  } catch (const Error& error) {
    readings.fault = error;
  }
  add_readings_by_shape(text, readings);
  return readings;
}

std::optional<std::string_view> after_circa(std::string_view text) {
  if (text.starts_with('~') || text.starts_with('?')) return trimmed(text.substr(1));
  return after_word(text, "c ca circa abt about approx around est cal");
}

DateReadings made_rough(DateReadings readings) {
  for (DateReading& reading : readings.all) reading.has_rough_start = reading.has_rough_end = true;
  return readings;
}

// Reads one side of a range. Here a number of one or two digits is not taken for a year.
DateReadings side_readings(std::string_view text) {
  std::optional<std::string_view> rough = after_circa(text);
  if (!rough && text.size() > 1 && std::string_view("~?%").find(text.back()) != std::string_view::npos &&
      !text.ends_with("??")) {
    rough = trimmed(text.substr(0, text.size() - 1));
    if (text.ends_with('?') && rough->size() == 3 && parse_unsigned(*rough))
      return {
          {},
          Error(fmt::format("this could be a decade or an uncertain year; write {0}X or c. {0}", *rough))};
  }
  if (rough.value_or(text).empty() || is_short_number(rough.value_or(text))) return {};
  return rough ? made_rough(exact_readings(*rough)) : exact_readings(text);
}

DateReading joined_reading(const DateReading& first, const DateReading& last) {
  const ParsedDate end = last.last.has_day ? in_zone_of(first.first, last.last) : last.last;
  std::ignore = range_of(first.first, end);
  const bool has_own = first.convention != Convention::none;
  return {first.first,
          end,
          true,
          has_own ? first.convention : last.convention,
          (first.is_usual || !has_own) && (last.is_usual || last.convention == Convention::none),
          first.has_rough_start,
          last.has_rough_end};
}

// The two sides of a range must keep to one convention. A side may be a range itself only if neither side
// depends on a convention.
bool go_together(const DateReading& first, const DateReading& last) {
  const auto is_plain = [](const DateReading& each) { return each.convention == Convention::none; };
  if (first.is_range || last.is_range) return is_plain(first) && is_plain(last);
  return first.convention == last.convention || is_plain(first) || is_plain(last);
}

bool lacks_last_era(std::string_view first, std::string_view last) {
  const auto has = [](std::string_view text, std::string_view era) {
    return text.find(era) != std::string_view::npos;
  };
  return has(first, "bc") && !has(last, "bc") && !has(last, "ad") && !has(last, "ce");
}

void add_range(std::string_view first_text, std::string_view last_text, DateReadings& readings) {
  const DateReadings firsts = side_readings(trimmed(first_text));
  const DateReadings lasts = firsts.has_shape() ? side_readings(trimmed(last_text)) : DateReadings();
  if (!lasts.has_shape()) return;
  if (firsts.all.empty() || lasts.all.empty())
    return readings.note_fault(*(firsts.all.empty() ? firsts : lasts).fault);
  if (lacks_last_era(first_text, last_text))
    return readings.note_fault(Error("its end could be BC or AD; say which"));
  for (const DateReading& first : firsts.all) {
    for (const DateReading& last : lasts.all) {
      try {
        if (go_together(first, last)) readings.all.push_back(joined_reading(first, last));
      } catch (const Error& error) {
        readings.note_fault(error);
      }
    }
  }
}

// Reads one date, or a range of two with a mark between them.
DateReadings closed_readings(std::string_view text) {
  // In "c. 1450-1500" both ends are taken to be rough, since that may be meant.
  if (const std::optional<std::string_view> rough = after_circa(text); rough && !after_circa(*rough))
    return is_short_number(*rough) ? DateReadings() : made_rough(closed_readings(*rough));
  DateReadings readings = exact_readings(text);
  if (!readings.all.empty()) return readings;
  for (const std::string_view mark : {" to ", " until ", " through ", "..", "/", "-"}) {
    for (std::size_t at = text.find(mark, 1); at != std::string_view::npos; at = text.find(mark, at + 1))
      add_range(text.substr(0, at), text.substr(at + mark.size()), readings);
    if (!readings.all.empty()) return readings;
  }
  DateReadings rough = side_readings(text);
  return rough.all.empty() && readings.fault ? readings : rough;
}

enum class Opening { before, after, up_to, onward };

DateReadings opened(Opening opening, std::string_view text) {
  DateReadings readings = closed_readings(text);
  const bool is_beyond = opening == Opening::before || opening == Opening::after;
  // "before" and "after" take no rough date, since it is not clear which of its edges is meant.
  std::erase_if(readings.all, [&](const DateReading& each) {
    return (is_beyond && (each.has_rough_start || each.has_rough_end)) || each.first.stretch.start <= dawn ||
           each.last.stretch.end >= dusk;
  });
  for (DateReading& reading : readings.all) {
    reading.is_range = true;
    if (opening == Opening::before) (reading.last = reading.first).stretch.end = reading.first.stretch.start;
    if (opening == Opening::after) (reading.first = reading.last).stretch.start = reading.last.stretch.end;
    if (opening == Opening::before || opening == Opening::up_to) {
      reading.first.stretch = {dawn, dawn};
      reading.has_rough_start = false;
    } else {
      reading.last = {{dusk, dusk}};
      reading.has_rough_end = false;
    }
  }
  return readings;
}

// The start of a range with an open end, such as "1985/..", "1985-" or "1985 to present".
std::optional<std::string_view> before_open_end(std::string_view text) {
  if (known_part(text) != text) return std::nullopt;
  for (const std::string_view mark : {" to", "/", "-"}) {
    const std::size_t at = text.rfind(mark);
    if (at != std::string_view::npos && at > 0 && is_blank_date(text.substr(at + mark.size())))
      return trimmed(text.substr(0, at));
  }
  return std::nullopt;
}

}  // namespace

DateReadings date_readings(std::string_view given) {
  if (given.size() > longest_date) return {};
  const std::string whole = normalised_date(given);
  const std::string_view text = whole;
  if (const auto rest = after_word(text, "before bef pre")) return opened(Opening::before, *rest);
  if (const auto rest = after_word(text, "after aft post")) return opened(Opening::after, *rest);
  if (const auto rest = after_word(text, "to until by")) return opened(Opening::up_to, *rest);
  if (text.starts_with("../") || text.starts_with('/'))
    return opened(Opening::up_to, text.substr(text.find('/') + 1));
  if (const auto rest = after_word(text, "between bet btw")) {
    const std::string range = replaced(replaced(*rest, " and ", " to "), " & ", " to ");
    return range == *rest && range.find_first_of("-t") == std::string::npos ? DateReadings()
                                                                            : closed_readings(range);
  }
  const std::optional<std::string_view> from = after_word(text, "from since");
  if (const auto start = before_open_end(from.value_or(text))) {
    if (DateReadings readings = opened(Opening::onward, *start); !readings.all.empty()) return readings;
  }
  if (!from) return closed_readings(text);
  const bool has_end =
      from->find(" to ") != std::string_view::npos || from->find(" until ") != std::string_view::npos;
  return has_end ? closed_readings(*from) : opened(Opening::onward, *from);
}

bool is_blank_date(std::string_view text) {
  text = trimmed(text);
  if (!text.empty() && is_digit(text.front())) return false;
  return text.find_first_not_of("?-.#Xx") == std::string_view::npos ||
         is_among(
             lower_case(text),
             "– — na n/a nan nat null none unknown unk n.d. ongoing present current now living tbd tbc tba");
}

bool is_marked_date(std::string_view name) {
  return has_date_mark(name) || (could_be_marked_date(name) && date_readings(name.substr(1)).has_shape());
}

}  // namespace qcn::calendar
