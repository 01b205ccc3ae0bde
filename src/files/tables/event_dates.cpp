#include "files/tables/event_dates.hpp"

#include <utility>

#include "base/calendar/clock_time.hpp"
#include "base/text/csv_cell.hpp"
#include "files/dates/date_forms.hpp"
#include "files/tables/cell_values.hpp"

namespace qcn {
namespace {

class RowDates {
 public:
  RowDates(const std::vector<Cell>& cells, const EventColumns& columns, const std::string& file,
           Notices& notices)
      : cells_(&cells), columns_(&columns), file_(&file), notices_(&notices) {}

  std::vector<EventDate> all() && {
    const bool has_starts = has(EventColumns::start) || has(EventColumns::start_time);
    const bool has_ends = has(EventColumns::end) || has(EventColumns::end_time);
    const Cell* day = filled(EventColumns::date);
    const DayAndTime end = cells_of(EventColumns::end, EventColumns::end_time);
    // Beside a start and an end, a column "time" is not used, since it could as well say how long the event
    // takes.
    const bool uses_time = !has(EventColumns::start_time) && !(has_starts && has_ends);
    if (const Cell* time = filled(EventColumns::time); time != nullptr && !uses_time) pass_over(*time);
    DayAndTime start =
        cells_of(EventColumns::start, uses_time ? EventColumns::time : EventColumns::start_time);
    const bool has_only_day =
        start.day == nullptr && start.time == nullptr && end.day == nullptr && end.time == nullptr;
    if (start.day == nullptr) start.day = std::exchange(day, nullptr);
    if (day != nullptr && text_of(*day) != text_of(*start.day)) pass_over(*day);
    add((has_starts ? has_only_day : !has_ends) ? Side::whole : Side::start, start);
    if (end.day == nullptr && end.time != nullptr && !dates_.empty())
      require_same_day(time_in(dates_.front().text), *end.time);
    add(Side::end, {end.day == nullptr && end.time != nullptr ? start.day : end.day, end.time});
    if (dates_.size() == 2) tell_of_bare_years();
    if (dates_.size() == 2) tell_of_bare_hour();
    return std::move(dates_);
  }

 private:
  struct DayAndTime {
    const Cell* day;
    const Cell* time;
  };

  static std::string_view text_of(const Cell& cell) {
    const std::string_view text = without_zero_fraction(without_formula_guard(trimmed(cell.text)));
    return text.substr(text.starts_with('@') ? 1 : 0);
  }

  static bool is_time(const Cell& cell) {
    const std::string_view text = text_of(cell);
    return calendar::is_clock_time(text) ||
           calendar::is_clock_time(trimmed(text.substr(0, std::min(text.find('-'), text.find("–")))));
  }

  [[nodiscard]] bool has(EventColumns::Role role) const { return columns_->places[role].has_value(); }
  [[nodiscard]] Location place(const Cell& cell) const { return {*file_, cell.line, cell.column}; }

  [[nodiscard]] const Cell* filled(EventColumns::Role role) const {
    const Cell* cell = has(role) ? &(*cells_)[*columns_->places[role]] : nullptr;
    return cell != nullptr && !calendar::is_blank_date(text_of(*cell)) ? cell : nullptr;
  }

  // Whatever its header, a column may hold days with their times, or times alone.
  [[nodiscard]] DayAndTime cells_of(EventColumns::Role day_role, EventColumns::Role time_role) const {
    DayAndTime found{filled(day_role), filled(time_role)};
    if (found.time != nullptr && !is_time(*found.time)) {
      const Cell* other = std::exchange(found.time, nullptr);
      if (has(day_role) || time_role == EventColumns::time)
        pass_over(*other);
      else
        found.day = other;
    }
    if (found.day != nullptr && found.time == nullptr && is_time(*found.day))
      std::swap(found.day, found.time);
    return found;
  }

  void pass_over(const Cell& cell) const {
    notices_->tell(NoticeKind::passed_over, place(cell),
                   "{} is not used, since other columns say when this event is", in_quotes(cell.text));
  }

  // What follows the day in a text such as "2024-05-03 09:00". Empty if it has no time.
  static std::string_view time_in(std::string_view text) {
    const std::size_t colon = text.find(':');
    const std::size_t mark = colon == std::string_view::npos ? colon : text.find_last_of(" T", colon);
    return mark == std::string_view::npos ? "" : text.substr(mark + 1);
  }

  void require_same_day(std::string_view start, const Cell& end) const {
    const auto moment = [&](std::string_view time) {
      return located_at(place(end), [&] {
        return calendar::at_time_of_day({0, calendar::seconds_in_a_day}, time);
      });
    };
    if (moment(start) && moment(text_of(end)) &&
        moment(text_of(end))->stretch.start < moment(start)->stretch.start)
      throw Error(place(end),
                  "this time is earlier than the start's; if it is on the next day, give that day too");
  }

  // In a start and an end such as "753, 509 BC" or "1914, 18", one year may be meant to take its era or
  // century from the other. It is read as it stands, with a notice.
  void tell_of_bare_years() const {
    for (std::size_t index = 0; index < 2; ++index) {
      const EventDate& own = dates_[index];
      const std::string& other = dates_[1 - index].text;
      if (!parse_unsigned(own.text)) continue;
      const bool is_other_bc = replaced(lower_case(other), ".", "").find("bc") != std::string::npos;
      if (is_other_bc || (index == 1 && own.text.size() <= 2 && other.size() > 2))
        notices_->tell(NoticeKind::assumption, {*file_, own.line, own.column},
                       "beside {}, this is read as AD {}; write it in full, with AD or BC", in_quotes(other),
                       own.text);
    }
  }

  // In a start and an end such as "1:00, 2:30 PM", the PM may be meant for both.
  void tell_of_bare_hour() const {
    const std::string_view start = time_in(dates_.front().text);
    if (start.size() != std::string_view("1:00").size()) return;
    const std::string end = lower_case(time_in(dates_.back().text));
    const std::uint64_t end_hour = parse_unsigned(end.substr(0, end.find(':'))).value_or(0);
    if (end.find('p') != std::string::npos && parse_unsigned(start.substr(0, 1)) <= end_hour % 12)
      notices_->tell(NoticeKind::assumption, {*file_, dates_.front().line, dates_.front().column},
                     "{} is read as a time in the morning; write AM or PM beside it too", in_quotes(start));
  }

  void add(Side side, DayAndTime cells) {
    if (cells.day == nullptr && cells.time != nullptr)
      throw Error(place(*cells.time),
                  "this time of day has no day; add a column 'date', or write the day before it");
    if (cells.day == nullptr) return;
    EventDate& date = dates_.emplace_back(EventDate{side, std::string(text_of(*cells.day)), cells.day->line,
                                                    cells.day->column, cells.day->span});
    if (cells.time == nullptr) return;
    // The day's cell may have a time of its own, which is dropped: it is the start's, or the midnight with
    // which a spreadsheet saves a day.
    if (const std::string_view own = time_in(date.text); !own.empty())
      date.text.erase(static_cast<std::size_t>(own.data() - date.text.data()) - 1);
    date.text.append(" ").append(text_of(*cells.time));
    date.span = {};
  }

  const std::vector<Cell>* cells_;
  const EventColumns* columns_;
  const std::string* file_;
  Notices* notices_;
  std::vector<EventDate> dates_;
};

}  // namespace

std::vector<EventDate> dates_in_row(const std::vector<Cell>& cells, const EventColumns& columns,
                                    const std::string& file, Notices& notices) {
  return RowDates(cells, columns, file, notices).all();
}

}  // namespace qcn
