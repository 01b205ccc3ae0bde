#pragma once
// Words that look like an amount of time, such as "a few days". Where they make no gap, they must not be
// taken for part of a name.

#include <span>
#include <string>
#include <string_view>

namespace qcn {

// How many words at the start of `words` make an amount, or 0 if none do. The words are in lower case.
std::size_t length_of_amount(std::span<const std::string> words);

// Is the whole name an amount, as "40min", "PT2H" and "3 days" are?
bool is_amount(std::string_view name);

// True for "days", but not for "day", which ends many names.
bool is_plural_unit(std::string_view word);

}  // namespace qcn
