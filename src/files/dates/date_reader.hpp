#pragma once

#include <map>
#include <optional>
#include <string_view>

#include "base/errors/notices.hpp"
#include "files/dates/date_shapes.hpp"

namespace qcn::calendar {

// Reads the dates of one file. Where a text has two meanings, the file's other dates can settle it.
class DateReader {
 public:
  // `notices` must outlive this.
  DateReader(const ReadOptions& options, Notices& notices)
      : order_(options.date_order), circa_(options.circa), notices_(&notices) {}

  // Call this for each text before any is read, so that every date can show the file's conventions.
  void look_at(std::string_view text, const Location& where);

  // Gives nothing if the text has no shape of a date. Throws an Error if the date is impossible, or still has
  // two meanings.
  std::optional<ParsedDate> read(std::string_view text, const Location& where);

 private:
  [[nodiscard]] ParsedDate date_of(const DateReading& reading) const;
  [[nodiscard]] std::string described(const DateReading& reading) const;
  DateReading chosen(std::vector<DateReading> readings, std::string_view text, const Location& where);
  void tell_of_doubts(const DateReading& reading, const ParsedDate& date, std::string_view text,
                      const Location& where);

  std::optional<DateOrder> order_;
  std::optional<unsigned> circa_;
  Notices* notices_;
  std::map<Convention, std::size_t> shown_;  // the line of a date that shows each convention
  std::optional<std::size_t> line_with_offset_;
  std::optional<std::size_t> line_without_offset_;
};

}  // namespace qcn::calendar
