#pragma once

#include <optional>
#include <string>
#include <vector>

#include "base/calendar/parsed_date.hpp"

namespace qcn::calendar {

// A habit of writing that decides between two meanings of a text. A file is taken to keep to its habits.
enum class Convention {
  none,
  day_first,          // 14/07/1789
  month_first,        // 07/14/1789
  month_after_slash,  // 1789/07
  year_after_slash,   // 1914/18
  month_after_dash,   // 1789-07
  year_after_dash,    // 1914-18
  season_after_dash   // 2001-21, which is spring in EDTF
};

// One meaning of a text. For a single date, `first` and `last` are the same.
struct DateReading {
  ParsedDate first;
  ParsedDate last;
  bool is_range = false;
  Convention convention = Convention::none;
  bool is_usual = false;  // then this reading wins unless the file shows another convention
  bool has_rough_start = false;
  bool has_rough_end = false;
};

struct DateReadings {
  std::vector<DateReading> all;
  std::optional<Error> fault = {};  // the first error from a shape that fits but gives no reading

  [[nodiscard]] bool has_shape() const { return !all.empty() || fault; }
  void note_fault(const Error& error) {
    if (!fault) fault = error;
  }
};

// Adds a reading for each shape in the fixed table that fits the whole of the normalised text.
void add_readings_by_shape(std::string_view text, DateReadings& readings);

}  // namespace qcn::calendar
