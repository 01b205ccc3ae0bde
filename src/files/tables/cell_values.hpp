#pragma once

#include "base/text/csv_cell.hpp"
#include "files/tables/rows.hpp"

namespace qcn {

// "1,234.5", "1.234,5", "1 234,5" and "1'234.5" all become "1234.5".
std::string with_decimal_point(std::string number);

// The current row's cells as values. Each throws an Error with the cell's place.
class CellValues {
 public:
  // The rows and the file's name must outlive this.
  CellValues(const Rows& rows, const std::string& file) : rows_(&rows), file_(&file) {}

  [[nodiscard]] Location place(const Cell& cell) const { return {*file_, cell.line, cell.column}; }
  [[nodiscard]] Location start() const { return place(rows_->cells.front()); }

  [[nodiscard]] std::string_view required(Role role) const;
  // The variable in the column `from` or `to`. It is added to the draft, and marked if it is a date.
  Variable variable(Draft& draft, Role role) const;
  // Gives nothing if the cell is no number. `what` names the value in a message.
  [[nodiscard]] std::optional<double> number(const Cell& cell, const std::string& what) const;
  [[nodiscard]] bool is_hard() const;
  // The row's document, or empty if the table has none. Names that Unicode calls equivalent give the same
  // text.
  [[nodiscard]] std::string document() const;
  // Also declares the row's calculus, if it names one.
  Spelling relation(Vocabulary& vocabulary);
  [[nodiscard]] std::string_view relation_text() const;

 private:
  const Rows* rows_;
  const std::string* file_;
  std::string calculus_;  // as the first row with one names it
};

// A data frame saves whole numbers as "12.0" in a column that has a gap.
std::string_view without_zero_fraction(std::string_view text);

}  // namespace qcn
