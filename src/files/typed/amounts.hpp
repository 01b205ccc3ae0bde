#pragma once
// Amounts of time, such as "40 minutes". qcn cannot count them, so it must not take them for part of a name.

#include <span>
#include <string>
#include <string_view>

namespace qcn {

// How many of these words, which are in lower case, make an amount at their start. 0 if they make none.
std::size_t length_of_amount(std::span<const std::string> words);

// Is the whole name one, as "40min", "PT2H" and "3 days" are?
bool is_amount(std::string_view name);

// "days", but not "day", which ends many names.
bool is_plural_unit(std::string_view word);

}  // namespace qcn
