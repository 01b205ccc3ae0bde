#pragma once

#include <algorithm>

#include "base/calendar/parsed_date.hpp"

namespace qcn::calendar {

// Collects the offsets from UTC that one document has. Its dates with no offset are taken to be local too, or
// else 9 pm in New York would not lie in its own day.
class LocalZones {
 public:
  void note(const ParsedDate& date) {
    if (!date.offset) return;
    westmost_ = std::min(westmost_.value_or(*date.offset), *date.offset);
    eastmost_ = std::max(eastmost_.value_or(*date.offset), *date.offset);
  }

  // Where the date lies in UTC. A date with no offset is widened to cover all of the document's zones.
  [[nodiscard]] Stretch stretch_of(const ParsedDate& date) const {
    if (date.offset) return date.stretch;
    return {date.stretch.start - eastmost_.value_or(0), date.stretch.end - westmost_.value_or(0)};
  }

 private:
  std::optional<Moment> westmost_;
  std::optional<Moment> eastmost_;
};

}  // namespace qcn::calendar
