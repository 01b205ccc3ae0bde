#pragma once

#include <string>
#include <vector>

#include "support/line_reader.hpp"

namespace qcn {

struct CsvCell {
  std::string text;  // without its quotes, or trimmed if it had none
  std::size_t line;
  std::size_t column;
};

// The cells of the row that starts on the current line. A quoted cell may go on over further lines.
std::vector<CsvCell> read_csv_row(LineReader& lines, char delimiter);

}  // namespace qcn
