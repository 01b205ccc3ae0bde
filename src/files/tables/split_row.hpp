#pragma once

#include "files/tables/rows.hpp"

namespace qcn {

// The cells of the row that starts on the current line. A quoted cell may go on over further lines. A space
// as the delimiter stands for any run of spaces and tabs.
std::vector<Cell> split_row(LineReader& lines, char delimiter, Notices& notices);

// Splits one line that may be no row at all, for a first look. Unlike split_row(), it never fails.
std::vector<std::string> split_roughly(std::string_view line, char delimiter);

}  // namespace qcn
