#pragma once
// Dates as text and pictures show them. JSON and the files that qcn writes keep to ISO 8601.

#include <array>
#include <string>
#include <string_view>

namespace qcn {

constexpr std::array<std::string_view, 12> month_names{"January",   "February", "March",    "April",
                                                       "May",       "June",     "July",     "August",
                                                       "September", "October",  "November", "December"};

// Writes a date or a range that reaches back before AD 1 as "27 BC to AD 14" or "15 March 44 BC", since ISO
// 8601 has a year 0 and so calls 27 BC -0026. Any other text stays as it is.
std::string with_eras(std::string_view iso_date);

// The same for any date before the year 1000, whose leading zeros few would take for a year. This is for a
// bound that qcn has worked out, and not for what the user wrote.
std::string with_eras_until_1000(std::string_view iso_date);

// As with_eras(), for the name of a date, which may start with @.
std::string date_name_with_eras(std::string_view name);

}  // namespace qcn
