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
    ByteRange span;  // the bytes without which the resource is no date
  };

  // `name` is the predicate's name within OWL-Time. Returns false if the statement is no part of a
  // description.
  bool take(const Triple& triple, std::string_view name);

  // Gives nothing if the date is in a reference system that qcn does not know. Throws an Error, with no
  // place, for an impossible date.
  [[nodiscard]] std::optional<Date> date_of(const std::string& resource) const;

 private:
  struct Description {
    TextMap<std::string> parts;
    ByteRange span;
  };

  TextMap<Description> descriptions_;  // by IRI
};

}  // namespace qcn
