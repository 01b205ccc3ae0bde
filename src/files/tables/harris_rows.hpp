#pragma once
// An archaeologist's table with a row for each context, and cells that list those above it, below it and
// equal to it.

#include "files/tables/rows.hpp"

namespace qcn {

bool is_harris_header(const std::vector<std::string>& cells);

// Gives a row for each context that a cell lists. The input's next line must be the header.
std::unique_ptr<Rows> harris_rows(const ParserInput& input, char delimiter);

}  // namespace qcn
