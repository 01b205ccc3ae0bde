#pragma once
// How a .qcn file spells names and statements. Answers spell them alike, so that they can be pasted back.

#include <string>
#include <string_view>

#include "qcn/network.hpp"

namespace qcn {

// The marks that may close a quotation opened by `code`; empty if it opens none.
std::u32string_view closing_quotes(char32_t code);

// An editor that curls apostrophes must not turn one name into two.
constexpr char32_t straightened(char32_t code) { return code == U'’' ? '\'' : code; }

// Does the name start with @ and a digit or a sign? Such a name is a date unless it is in quotes.
bool has_date_mark(std::string_view name);

// Has the name a date's mark, or might it be a date in words, as @March 1933 and @AD79 are? Ids such as @c1
// are neither.
bool could_be_marked_date(std::string_view name);

// The name as a .qcn file must write it: bare if that reads back the same, else in quotes. If `is_date` is
// false, a name that looks like a date gets quotes, so that it stays a name.
std::string qcn_name(std::string_view name, bool is_date = true);

// "before", or "{before, meets}".
std::string qcn_relation(const std::vector<std::string>& names);

// "a {before, meets} b", without the attributes.
std::string qcn_statement(const Constraint& constraint);

// Is the name a number from 100 to 2999? Without quotes and among other names, such a number may be taken for
// a year.
bool is_like_a_year(std::string_view name);

}  // namespace qcn
