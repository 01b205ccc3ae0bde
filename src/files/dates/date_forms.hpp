#pragma once

#include "files/dates/date_shapes.hpp"

namespace qcn::calendar {

// Every meaning of a text: as one date, or as a range, an open bound or a rough date that is made of such.
DateReadings date_readings(std::string_view given);

// Is it a word for a date that is not known, such as "ongoing"?
bool is_blank_date(std::string_view text);

// Does it start with @ and go on as a date? One that goes on with a digit or a sign counts in any case, so
// that a slip is not taken for a name.
bool is_marked_date(std::string_view name);

}  // namespace qcn::calendar
