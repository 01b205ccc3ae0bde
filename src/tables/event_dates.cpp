#include "tables/event_dates.hpp"

#include <utility>

#include "calendar/clock_time.hpp"
#include "calendar/date_forms.hpp"
#include "support/csv_cell.hpp"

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
    DayAndTime start = cells_of(
        EventColumns::start, has(EventColumns::start_time) ? EventColumns::start_time : EventColumns::time);
    const bool has_only_day =
        start.day == nullptr && start.time == nullptr && end.day == nullptr && end.time == nullptr;
    if (start.day == nullptr) start.day = std::exchange(day, nullptr);
    if (day != nullptr && text_of(*day) != text_of(*start.day)) pass_over(*day);
    add((has_starts ? has_only_day : !has_ends) ? Side::whole : Side::start, start);
    if (end.day == nullptr && end.time != nullptr && start.time != nullptr)
      require_same_day(*start.time, *end.time);
    add(Side::end, {end.day == nullptr && end.time != nullptr ? start.day : end.day, end.time});
    return std::move(dates_);
  }

 private:
  struct DayAndTime {
    const Cell* day;
    const Cell* time;
  };

  static std::string_view text_of(const Cell& cell) {
    const std::string_view text = without_formula_guard(trimmed(cell.text));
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
                   "{} is not used, since it is no time of day and another column has the date",
                   in_quotes(cell.text));
  }

  void require_same_day(const Cell& start, const Cell& end) const {
    const auto moment = [this](const Cell& cell) {
      return located_at(place(cell), [&] {
        return calendar::at_time_of_day({0, calendar::seconds_in_a_day}, text_of(cell));
      });
    };
    if (moment(start) && moment(end) && moment(end)->stretch.start < moment(start)->stretch.start)
      throw Error(place(end),
                  "this time is earlier than the start's; if it is on the next day, give that day too");
  }

  void add(Side side, DayAndTime cells) {
    if (cells.day == nullptr && cells.time != nullptr)
      throw Error(place(*cells.time),
                  "this time of day has no day; add a column 'date', or write the day before it");
    if (cells.day == nullptr) return;
    EventDate& date = dates_.emplace_back(EventDate{side, std::string(text_of(*cells.day)), cells.day->line,
                                                    cells.day->column, cells.day->span});
    if (cells.time == nullptr) return;
    // A spreadsheet may save a day as its midnight.
    for (const std::string_view midnight : {" 00:00:00", "T00:00:00", " 00:00"}) {
      if (date.text.ends_with(midnight)) date.text.erase(date.text.rfind(midnight));
    }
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
