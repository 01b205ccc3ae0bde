#pragma once

#include "base/calendar/parsed_date.hpp"
#include "base/text/text.hpp"
#include "files/rdf/triples.hpp"

namespace qcn {

// OWL-Time's resources that give a date in parts: a DateTimeDescription by its year, month and so on, and a
// TimePosition by its number in a reference system.
class OwlDescriptions {
 public:
  struct Date {
    calendar::ParsedDate parsed;
    bool has_unit;   // then an interval is just that stretch, and otherwise lies within it
    ByteRange span;  // of the statement without which it is no date
  };

  // `name` is that of the predicate within OWL-Time. False if it is no part of a description.
  bool take(const Triple& triple, std::string_view name);

  // Nothing if it is in a system that qcn does not know. Throws an Error, with no place, for an impossible
  // date.
  [[nodiscard]] std::optional<Date> date_of(const std::string& resource) const;

 private:
  struct Description {
    TextMap<std::string> parts;
    ByteRange span;
  };

  TextMap<Description> descriptions_;  // by IRI
};

}  // namespace qcn
