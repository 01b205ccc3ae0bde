#pragma once

#include "base/calendar/parsed_date.hpp"
#include "files/tables/event_columns.hpp"
#include "files/tables/rows.hpp"
#include "files/vocabulary/comparison.hpp"

namespace qcn {

// Says that an event, or its start or end, lies within a date.
struct EventDate {
  Side side;
  std::string text;
  std::size_t line;
  std::size_t column;
  ByteRange span;  // empty unless one cell holds the whole date
  calendar::ParsedDate date = {};
};

// The dates of one row, still as text. A time of day in a cell of its own is joined to its day.
std::vector<EventDate> dates_in_row(const std::vector<Cell>& cells, const EventColumns& columns,
                                    const std::string& file, Notices& notices);

}  // namespace qcn
