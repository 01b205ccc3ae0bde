#pragma once

#include <optional>
#include <string>
#include <vector>

#include "base/calendar/parsed_date.hpp"

namespace qcn::calendar {

// A habit of writing that gives a text one of two meanings. A file is taken to keep to its habits.
enum class Convention {
  none,
  day_first,          // 14/07/1789
  month_first,        // 07/14/1789
  month_after_slash,  // 1789/07
  year_after_slash,   // 1914/18
  month_after_dash,   // 1789-07
  year_after_dash,    // 1914-18
  season_after_dash   // 2001-21, as EDTF has spring
};

// One meaning of a text. A single date is both its first and its last.
struct DateReading {
  ParsedDate first;
  ParsedDate last;
  bool is_range = false;
  Convention convention = Convention::none;
  bool is_usual = false;  // then it holds unless the file shows another convention
  bool has_rough_start = false;
  bool has_rough_end = false;
};

struct DateReadings {
  std::vector<DateReading> all;
  std::optional<Error> fault = {};  // why the first shape that fits, and gives no reading, does not

  [[nodiscard]] bool has_shape() const { return !all.empty() || fault; }
  void note_fault(const Error& error) {
    if (!fault) fault = error;
  }
};

// By the closed table of shapes, of which one must fit the whole of the normalised text.
void add_readings_by_shape(std::string_view text, DateReadings& readings);

}  // namespace qcn::calendar
