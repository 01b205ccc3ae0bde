#pragma once

#include "files/dates/date_shapes.hpp"

namespace qcn::calendar {

// Every meaning that a text can have: one date, a range, an open bound or a rough date.
DateReadings date_readings(std::string_view given);

// Does the text stand for a date that is not known, as "ongoing" does?
bool is_blank_date(std::string_view text);

// Does the name start with @ and go on as a date? With a digit or a sign after the @ it always counts, so
// that a mistyped date is not taken for a name.
bool is_marked_date(std::string_view name);

}  // namespace qcn::calendar
