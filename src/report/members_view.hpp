#pragma once

// Members and single constraints or clauses, as users see them.

#include <string>

#include "conflicts/soft_constraints.hpp"
#include "support/json_writer.hpp"

namespace qcn {

// An indented line for each item of the members, with its line number.
std::string members_as_text(const SoftConstraints& subject, const cores::Groups& members);
std::string items_as_text(const SoftConstraints& subject, const std::vector<std::uint32_t>& items);

// A list of {"id", "line" or "group", "text"}.
void write_members(const SoftConstraints& subject, const cores::Groups& members, JsonWriter& json);
void write_items(const SoftConstraints& subject, const std::vector<std::uint32_t>& items, JsonWriter& json);

// "3 constraints", "1 clause", "2 groups and 1 constraint"
std::string count_of(const SoftConstraints& subject, const cores::Groups& members);

}  // namespace qcn
