#pragma once

#include "files/tables/columns.hpp"
#include "files/vocabulary/vocabulary.hpp"

namespace qcn {

using SampleRows = std::vector<std::vector<std::string>>;

// The columns that mostly hold relations. Those of single letters count only if there is no other, since
// variables are named so too.
std::vector<std::size_t> relation_columns(const SampleRows& rows, const Vocabulary& vocabulary);

// For a table with no header and with a column of relations, from its first rows. Throws an Error, with no
// place, unless their content leaves one likely reading.
Columns guess_columns(const SampleRows& rows, const Vocabulary& vocabulary);

}  // namespace qcn
