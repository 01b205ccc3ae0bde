#include "base/text/csv_cell.hpp"

#include "base/text/text.hpp"

namespace qcn {
namespace {

// Leading apostrophes are skipped, so that a formula which has one is guarded too and reads back the same.
bool looks_like_formula(std::string_view cell) {
  const std::size_t start = cell.find_first_not_of("' ");
  return start != std::string_view::npos &&
         std::string_view("=+-@\t\r").find(cell[start]) != std::string_view::npos &&
         !parse_number(cell.substr(start));
}

}  // namespace

std::string csv_cell(const std::string& text) {
  std::string cell = looks_like_formula(text) ? "'" + text : text;
  if (cell.find_first_of(",;\t\"\r\n#") == std::string::npos && trimmed(cell) == cell) return cell;
  return '"' + replaced(cell, "\"", "\"\"") + '"';
}

std::string csv_line(const std::vector<std::string>& cells, std::string_view separator) {
  std::vector<std::string> escaped;
  for (const std::string& cell : cells) escaped.push_back(csv_cell(cell));
  return joined(escaped, separator) + "\n";
}

std::string_view without_formula_guard(std::string_view cell) {
  return cell.starts_with('\'') && looks_like_formula(cell) ? cell.substr(1) : cell;
}

}  // namespace qcn
