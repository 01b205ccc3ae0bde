#pragma once

#include <optional>
#include <string>

#include "calendar/iso_date.hpp"
#include "qcn/read.hpp"
#include "support/notices.hpp"

namespace qcn::calendar {

// Reads the dates of one file, in ISO's form or as spreadsheets save them. One date can settle whether the
// day or the month comes first in all.
class DateReader {
 public:
  // `notices` must outlive this.
  DateReader(std::optional<DateOrder> order, Notices& notices)
      : order_(order), is_told_order_(order.has_value()), notices_(&notices) {}

  // For each text, before any is read.
  void look_at(std::string_view text, const Location& where);
  // Nothing if it has no form of a date. Throws an Error if it is impossible, or if its day and month could
  // be swapped.
  std::optional<ParsedDate> read(std::string_view text, const Location& where);

 private:
  std::optional<ParsedDate> read_spreadsheet_date(std::string_view text, const Location& where);
  DateOrder order_for(char separator, const Location& where);

  std::optional<DateOrder> order_;
  bool is_told_order_;
  std::size_t settling_line_ = 0;
  Notices* notices_;
};

}  // namespace qcn::calendar
