#pragma once

#include <optional>
#include <string>
#include <string_view>

#include "qcn/amount.hpp"

namespace qcn {

// Amounts of time as people write them. docs/amounts.md has the grammar.

// Gives nothing if the text has no such form, and throws an Error, with no place, for a number past the
// limits. Numbers with no unit get `usual_unit`, if that is not empty.
std::optional<AmountRange> parse_amounts(std::string_view text, std::string_view usual_unit = "");

// Why parse_amounts() gave nothing, and what to write.
std::string about_unread_amounts(std::string_view text);

// Is this word, in lower case, a unit such as "days" or "h"?
bool is_time_unit(std::string_view word);

// Could an amount or a range start with this word, which is in lower case?
bool may_start_amounts(std::string_view word);

// Reads a duration of ISO 8601, such as "P3D", give or take one of its last unit.
std::optional<AmountRange> parse_rough_duration(std::string_view text);

}  // namespace qcn
