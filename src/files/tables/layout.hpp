#pragma once

#include "files/tables/rows.hpp"

namespace qcn {

// How a delimited file is laid out.
struct Layout {
  enum class Kind { header, no_header, matrix, by_context };

  Kind kind;
  char delimiter;
  std::size_t first_line;  // of the header, or else of the first row
  Columns columns = {};    // only where there is no header
};

// If the line is a header that names the columns, this gives its delimiter.
std::optional<char> header_delimiter(std::string_view line, TableOf kind);

// Finds the layout from the first lines. Throws an Error if they are no table, or a table that needs
// ReadOptions::columns.
Layout find_layout(LineReader ahead, const ParserInput& input, TableOf kind);

// For a file whose name does not give its format. With `may_lack_header` false, only a header shows a table.
// Lines that a .qcn file could have are not taken for rows.
bool looks_like_table(LineReader ahead, const Vocabulary& vocabulary, bool may_lack_header);

}  // namespace qcn
