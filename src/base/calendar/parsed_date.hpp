#pragma once

#include <optional>
#include <string_view>

#include "base/calendar/calendar.hpp"
#include "base/errors/error.hpp"

namespace qcn::calendar {

struct ParsedDate {
  Stretch stretch;
  bool has_time = false;  // has it a time of day?
  bool has_day = false;
  std::optional<Moment> offset = {};  // from UTC, in seconds to the east, if the text has one
  std::string_view doubt = {};        // what else the text may have meant, for a notice
};

// The range from the start of `first` through `last`. If `last` is a time of day, the range ends on the dot.
inline ParsedDate range_of(const ParsedDate& first, const ParsedDate& last) {
  const Stretch range{first.stretch.start, last.has_time ? last.stretch.start : last.stretch.end};
  if (range.end <= range.start) throw Error("the range does not end after it starts");
  return {range, last.has_time, first.has_day && last.has_day, first.offset,
          first.doubt.empty() ? last.doubt : first.doubt};
}

// The end of a range has the offset of its start, unless it has its own.
inline ParsedDate in_zone_of(const ParsedDate& first, ParsedDate last) {
  if (!first.offset || last.offset) return last;
  last.stretch = {last.stretch.start - *first.offset, last.stretch.end - *first.offset};
  last.offset = first.offset;
  return last;
}

}  // namespace qcn::calendar
