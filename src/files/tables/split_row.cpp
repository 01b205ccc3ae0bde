#include "files/tables/split_row.hpp"

#include "base/text/text.hpp"

namespace qcn {
namespace {

// `rest` starts at the opening quote, and is left just after the closing one.
std::string take_quoted(std::string_view& rest, LineReader& lines, const Location& start) {
  std::string text;
  rest.remove_prefix(1);
  for (;;) {
    const std::size_t quote = rest.find('"');
    text += rest.substr(0, quote);
    if (quote == std::string_view::npos) {
      if (!lines.next()) throw Error(start, "this quote is not closed");
      rest = lines.line();
      text += '\n';
      continue;
    }
    rest.remove_prefix(quote + 1);
    if (!rest.starts_with('"')) return text;
    text += '"';
    rest.remove_prefix(1);
  }
}

// A cell may have several lines. If it also has a row's worth of separators, its quote was probably just
// text.
void tell_of_swallowed_rows(const std::vector<Cell>& cells, char delimiter, const std::string& file,
                            Notices& notices) {
  for (const Cell& cell : cells) {
    const auto line_ends = static_cast<std::size_t>(std::ranges::count(cell.text, '\n'));
    if (line_ends > 0 &&
        std::ranges::count(cell.text, delimiter) >= std::min<std::ptrdiff_t>(std::ssize(cells) - 1, 2))
      notices.tell({.kind = NoticeKind::assumption,
                    .where = {file, cell.line, cell.column},
                    .other_lines = {cell.line + line_ends}},
                   "the quote here opens a cell that spans {} lines, so those after the first are no rows; "
                   "if it is just text, take it out",
                   line_ends + 1);
  }
}

}  // namespace

std::vector<Cell> split_row(LineReader& lines, char delimiter, Notices& notices) {
  constexpr std::size_t most_columns = 16384;
  std::vector<Cell> cells;
  cells.reserve(8);
  std::string_view rest = delimiter == ' ' ? trimmed(lines.line()) : lines.line();
  const std::string_view cell_ends = delimiter == ' ' ? " \t" : std::string_view(&delimiter, 1);
  const auto at_cell_end = [&] {
    return rest.empty() || cell_ends.find(rest.front()) != std::string_view::npos;
  };
  const auto column = [&] { return static_cast<std::size_t>(rest.data() - lines.line().data()); };
  const auto skip_spaces = [&] {
    while (!at_cell_end() && is_space(rest.front())) rest.remove_prefix(1);
  };
  for (;; rest = delimiter == ' ' ? trimmed(rest) : rest.substr(1)) {
    if (cells.size() == most_columns) lines.fail(rest, "more columns than the limit of 16384");
    skip_spaces();
    Cell& cell =
        cells.emplace_back(Cell{"", lines.line_number(), column() + 1, {lines.span().begin + column()}});
    // Exports write ="..." to keep a spreadsheet from changing the text.
    if (rest.starts_with("=\"")) rest.remove_prefix(1);
    if (rest.starts_with('"')) {
      cell.text = take_quoted(rest, lines, {lines.name(), cell.line, cell.column});
      skip_spaces();
      if (!at_cell_end())
        lines.fail(rest, "text follows a closing quote; a quote inside a cell is written twice");
    } else {
      const std::string_view plain = rest.substr(0, rest.find_first_of(cell_ends));
      cell.text = trimmed(plain);
      rest.remove_prefix(plain.size());
    }
    cell.span.end = lines.span().begin + column();
    if (rest.empty()) break;
  }
  if (cells.front().line != lines.line_number())
    tell_of_swallowed_rows(cells, delimiter, lines.name(), notices);
  return cells;
}

std::vector<std::string> split_roughly(std::string_view line, char delimiter) {
  constexpr std::size_t most_columns = 16385;
  std::vector<std::string> cells(1);
  bool is_quoted = false;
  char previous = ' ';
  for (const char c : line) {
    const bool parts = !is_quoted && (delimiter == ' ' ? is_space(c) : c == delimiter);
    if (c == '"' && (is_quoted || previous == '"' || trimmed(cells.back()).empty() || cells.back() == "=")) {
      is_quoted = !is_quoted;
      if (cells.back() == "=" && is_quoted) cells.back().clear();
    } else if (!parts) {
      cells.back() += c;
    } else if (cells.size() < most_columns && (delimiter != ' ' || !cells.back().empty())) {
      cells.emplace_back();
    }
    previous = c;
  }
  for (std::string& cell : cells) cell = trimmed(cell);
  return cells;
}

}  // namespace qcn
