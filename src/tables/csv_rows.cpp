#include "tables/csv_rows.hpp"

#include "support/text.hpp"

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

}  // namespace

std::vector<CsvCell> read_csv_row(LineReader& lines, char delimiter) {
  constexpr std::size_t most_columns = 16384;
  std::vector<CsvCell> cells;
  std::string_view rest = lines.line();
  const auto skip_spaces = [&] {
    while (!rest.empty() && is_space(rest.front()) && rest.front() != delimiter) rest.remove_prefix(1);
  };
  for (;; rest.remove_prefix(1)) {
    if (cells.size() == most_columns) lines.fail(rest, "more columns than the limit of 16384");
    skip_spaces();
    CsvCell& cell = cells.emplace_back(
        CsvCell{"", lines.line_number(), static_cast<std::size_t>(rest.data() - lines.line().data()) + 1});
    if (rest.starts_with("=\"")) rest.remove_prefix(1);  // how exports keep a spreadsheet from changing text
    if (rest.starts_with('"')) {
      cell.text = take_quoted(rest, lines, {lines.name(), cell.line, cell.column});
      skip_spaces();
      if (!rest.empty() && rest.front() != delimiter)
        lines.fail(rest, "text follows a closing quote; a quote inside a cell is written twice");
    } else {
      const std::string_view plain = rest.substr(0, rest.find(delimiter));
      cell.text = trimmed(plain);
      rest.remove_prefix(plain.size());
    }
    if (rest.empty()) return cells;
  }
}

}  // namespace qcn
