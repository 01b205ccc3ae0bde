#pragma once

#include <memory>

#include "files/tables/columns.hpp"
#include "files/vocabulary/parser.hpp"

namespace qcn {

struct Cell {
  std::string text;  // without its quotes, or trimmed if it had none
  std::size_t line = 0;
  std::size_t column = 0;
  ByteRange span = {};
};

// The rows of a table, whichever way its file writes them. Blank ones are left out.
class Rows {
 public:
  Rows() = default;
  Rows(const Rows&) = delete;
  Rows& operator=(const Rows&) = delete;
  virtual ~Rows() = default;

  // Moves to the next row. Returns false at the end.
  virtual bool next() = 0;

  // The columns of the current row, which may change from row to row. Before the first row, they hold as much
  // as is known.
  Columns columns;
  std::vector<Cell> cells;
  ByteRange span;
  std::size_t header_line = 1;
  char decimal_mark = '.';  // the likelier mark in this table

  // Gives null if the table or the row lacks the cell, or the cell is empty.
  [[nodiscard]] const Cell* cell_at(std::optional<std::size_t> place) const {
    return place && *place < cells.size() && !cells[*place].text.empty() ? &cells[*place] : nullptr;
  }
  [[nodiscard]] const Cell* cell(Role role) const { return cell_at(columns[role]); }
};

// Constraints need a relation in each row. Scores may have a column for each relation instead.
enum class TableOf { constraints, scores };

using OpenRows = std::unique_ptr<Rows> (*)(const ParserInput& input, TableOf kind);

// CSV and TSV, with a header or without, and square matrices.
std::unique_ptr<Rows> delimited_rows(const ParserInput& input, TableOf kind);
// JSON Lines: an object on each line.
std::unique_ptr<Rows> json_line_rows(const ParserInput& input, TableOf kind);
// A JSON list of objects: the whole file, or its `tlinks` or `constraints`.
std::unique_ptr<Rows> json_list_rows(const ParserInput& input, TableOf kind);

}  // namespace qcn
