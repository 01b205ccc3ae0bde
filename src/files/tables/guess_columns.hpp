#pragma once

#include "files/tables/columns.hpp"
#include "files/vocabulary/vocabulary.hpp"

namespace qcn {

using SampleRows = std::vector<std::vector<std::string>>;

// The columns that mostly hold relations. A column of single letters counts only if there is no other, since
// variables are often single letters too.
std::vector<std::size_t> relation_columns(const SampleRows& rows, const Vocabulary& vocabulary);

// Guesses the columns from the first rows of a table that has a column of relations but no header. Throws an
// Error, with no place, unless the rows leave one likely reading.
Columns guess_columns(const SampleRows& rows, const Vocabulary& vocabulary);

}  // namespace qcn
