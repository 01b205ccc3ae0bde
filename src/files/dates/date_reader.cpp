#include "files/dates/date_reader.hpp"

#include <fmt/format.h>

#include <algorithm>
#include <utility>

#include "base/text/date_words.hpp"
#include "base/text/text.hpp"
#include "files/dates/date_forms.hpp"
#include "qcn/when.hpp"

namespace qcn::calendar {
namespace {

constexpr unsigned usual_circa = 10;

bool is_about_order(const DateReading& reading) {
  return reading.convention == Convention::day_first || reading.convention == Convention::month_first;
}

// Only a text with two numbers side by side can show a convention.
bool has_numbers_side_by_side(std::string_view text) {
  for (std::size_t at = 1; at + 1 < text.size(); ++at) {
    if (!is_digit(text[at]) && is_digit(text[at - 1]) && is_digit(text[at + 1])) return true;
  }
  return false;
}

// An ISO day is the commonest date and has only one reading, so it needs no closer look.
bool starts_with_iso_day(std::string_view text) {
  return text.size() >= 10 && text[4] == '-' && text[7] == '-' && parse_unsigned(text.substr(0, 4)) &&
         parse_unsigned(text.substr(8, 2));
}

}  // namespace

void DateReader::look_at(std::string_view text, const Location& where) {
  if (text.size() <= 4) return;
  if (starts_with_iso_day(text)) return void(shown_.emplace(Convention::month_after_dash, where.line));
  if (!has_numbers_side_by_side(text)) return;
  const DateReadings readings = date_readings(text);
  // "2009/11" is a month unless the file shows otherwise, and so speaks for "2009/10" being one.
  const bool is_surely_a_month = !readings.all.empty() &&
                                 readings.all.front().convention == Convention::month_after_slash &&
                                 readings.all.front().is_usual;
  if ((readings.all.size() != 1 && !is_surely_a_month) || readings.all.front().convention == Convention::none)
    return;
  const Convention shown = readings.all.front().convention;
  shown_.emplace(shown, where.line);
  if (order_ || !shown_.contains(Convention::day_first) || !shown_.contains(Convention::month_first)) return;
  const bool has_day_first = shown == Convention::day_first;
  throw Error(
      Diagnostic{.where = where,
                 .text = fmt::format("{} has the {} first, but an earlier date has it second",
                                     in_quotes(text), has_day_first ? "day" : "month"),
                 .other_lines = {shown_[has_day_first ? Convention::month_first : Convention::day_first]}});
}

std::optional<ParsedDate> DateReader::read(std::string_view text, const Location& where) {
  DateReadings readings = date_readings(text);
  if (!readings.has_shape()) return std::nullopt;
  const auto fail = [&](const Error& error) {
    return placed(error, where, "the date " + in_quotes(text) + ": ");
  };
  if (readings.all.empty()) throw fail(*readings.fault);
  try {
    const DateReading reading = chosen(std::move(readings.all), text, where);
    const ParsedDate date = date_of(reading);
    tell_of_doubts(reading, date, text, where);
    return date;
  } catch (const Error& error) {
    if (!error.location().file.empty()) throw;
    throw fail(error);
  }
}

ParsedDate DateReader::date_of(const DateReading& reading) const {
  ParsedDate date = reading.is_range ? range_of(reading.first, reading.last) : reading.first;
  const std::int64_t margin = circa_.value_or(usual_circa);
  if (reading.has_rough_start && date.stretch.start > dawn && reading.first.stretch.end < dusk)
    date.stretch.start = widened(reading.first.stretch, margin).start;
  if (reading.has_rough_end && date.stretch.end < dusk && reading.last.stretch.start > dawn)
    date.stretch.end = widened(reading.last.stretch, margin).end;
  return date;
}

std::string DateReader::described(const DateReading& reading) const {
  const std::string date = with_eras(format_date(date_of(reading).stretch));
  if (reading.convention == Convention::season_after_dash) return "a season of " + date;
  const bool is_month = reading.convention == Convention::month_after_dash ||
                        reading.convention == Convention::month_after_slash;
  return is_month && !reading.is_range && date.size() == 7
             ? fmt::format("{} {}", month_names.at(std::stoul(date.substr(5)) - 1), date.substr(0, 4))
             : date;
}

DateReading DateReader::chosen(std::vector<DateReading> readings, std::string_view text,
                               const Location& where) {
  if (order_) {
    const Convention other = order_ == DateOrder::day_first ? Convention::month_first : Convention::day_first;
    std::erase_if(readings, [&](const DateReading& each) { return each.convention == other; });
    if (readings.empty()) throw Error("it has no month from 1 to 12 where that was said to be");
  }
  const auto is_like_first = [&](const DateReading& each) {
    return date_of(each).stretch == date_of(readings.front()).stretch;
  };
  if (readings.size() == 1 || std::ranges::all_of(readings, is_like_first)) return readings.front();
  const auto is_shown = [&](const DateReading& each) { return shown_.contains(each.convention); };
  const auto usual = std::ranges::find_if(readings, &DateReading::is_usual);
  const auto shown = std::ranges::find_if(readings, is_shown);
  if (std::ranges::count_if(readings, is_shown) == 1) {
    if (usual != shown && !is_about_order(*shown))
      notices_->tell(
          {.kind = NoticeKind::assumption, .where = where, .other_lines = {shown_[shown->convention]}},
          "{} is read as {}, and not as {}, to go with another date", in_quotes(text), described(*shown),
          described(shown == readings.begin() ? readings.back() : readings.front()));
    return *shown;
  }
  if (is_about_order(readings.front())) {
    const std::string_view doubt = "its day and month could be swapped, and no other date settles it";
    if (usual == readings.end())
      throw Error(advised(
          {}, fmt::format("{}: it is {} or {}; ", doubt, described(readings[0]), described(readings[1])),
          advice::choose_the_date_order));
    notices_->tell(NoticeKind::assumption, where, advice::choose_the_date_order,
                   "in this date, {}; the day is taken to be first, as is usual with points, or else ",
                   doubt);
  } else if (usual == readings.end() || shown != readings.end()) {
    throw Error(
        fmt::format("it could be {} or {}; write it so", described(readings[0]), described(readings[1])));
  } else if (const Stretch other = date_of(readings.back()).stretch;
             other.end - other.start < 1000 * seconds_in_a_day &&
             usual->convention == Convention::month_after_dash) {
    // Seasons and school years are written so.
    notices_->tell(NoticeKind::remark, where, "{} is read as {}; for two years, write {}", in_quotes(text),
                   described(*usual), described(readings.back()));
  }
  return *usual;
}

void DateReader::tell_of_doubts(const DateReading& reading, const ParsedDate& date, std::string_view text,
                                const Location& where) {
  if (!date.doubt.empty())
    notices_->tell(NoticeKind::assumption, where, "{} is read as {}: {}", in_quotes(text), described(reading),
                   date.doubt);
  if (reading.has_rough_start || reading.has_rough_end)
    notices_->tell(circa_ ? NoticeKind::remark : NoticeKind::assumption, where, advice::choose_circa,
                   "{} is read as {}; ", in_quotes(text), described(reading));
  if (!date.has_day || date.offset == 0) return;
  std::optional<std::size_t>& own = date.offset ? line_with_offset_ : line_without_offset_;
  const std::optional<std::size_t>& other = date.offset ? line_without_offset_ : line_with_offset_;
  if (!std::exchange(own, own.value_or(where.line)) && other)
    notices_->tell({.kind = NoticeKind::assumption, .where = where, .other_lines = {*other}},
                   "some dates have an offset from UTC and some have none, and those are taken to be in UTC");
}

}  // namespace qcn::calendar
