#include "experiments/table.hpp"

#include <algorithm>

#include "base/text/csv_cell.hpp"
#include "base/text/text.hpp"

namespace qcn {
namespace {

std::string latex_text(std::string_view text) {
  std::string escaped;
  for (const char c : printable(text)) {
    switch (c) {
      case '\\':
        escaped += "\\textbackslash{}";
        break;
      case '~':
        escaped += "\\textasciitilde{}";
        break;
      case '^':
        escaped += "\\textasciicircum{}";
        break;
      case '<':
        escaped += "\\textless{}";
        break;
      case '>':
        escaped += "\\textgreater{}";
        break;
      case '|':
        escaped += "\\textbar{}";
        break;
      case '[':
      case '*':
        escaped += {'{', c, '}'};
        break;  // unbraced, the \\ that ends the row before would take [ or * as its option
      case '#':
      case '$':
      case '%':
      case '&':
      case '_':
      case '{':
      case '}':
        escaped += {'\\', c};
        break;
      default:
        escaped += c;
    }
  }
  return escaped;
}

// The header, then the rows.
std::vector<std::string> lines_of(const Table& table, std::string (*escape)(std::string_view),
                                  std::string_view separator) {
  std::vector<std::string> texts;
  for (const Table::Column& column : table.columns) {
    texts.push_back(escape(column.name + (column.parts.empty() ? "" : ": " + joined(column.parts, " / "))));
  }
  std::vector<std::string> lines{joined(texts, separator)};
  for (const std::vector<Table::Cell>& row : table.rows) {
    texts.clear();
    for (Table::Cell cell : row) {
      std::ranges::replace(cell, std::string(), std::string("?"));
      texts.push_back(escape(joined(cell, " / ")));
    }
    lines.push_back(joined(texts, separator));
  }
  return lines;
}

}  // namespace

std::string markdown_text(std::string_view text) {
  std::string escaped;
  for (const char c : printable(text)) {
    if (c == '<' || c == '&') {
      escaped += c == '<' ? "&lt;" : "&amp;";
      continue;
    }
    if (std::string_view("\\`*_[]|$~#").find(c) != std::string_view::npos) escaped += '\\';
    escaped += c;
  }
  return escaped;
}

std::string to_markdown(const Table& table) {
  std::string text = "## " + markdown_text(table.title) + "\n\n";
  const std::vector<std::string> lines = lines_of(table, markdown_text, " | ");
  text += "| " + lines.front() + " |\n|" +
          joined(std::vector<std::string>(table.columns.size(), "---"), "|") + "|\n";
  for (std::size_t row = 1; row < lines.size(); ++row) text += "| " + lines[row] + " |\n";
  return text;
}

std::string to_latex(const Table& table) {
  std::string text = "\\begin{table}\n\\caption{" + latex_text(table.title) + "}\n\\begin{tabular}{" +
                     std::string(table.columns.size(), 'l') + "}\n\\hline\n";
  const std::vector<std::string> lines = lines_of(table, latex_text, " & ");
  for (std::size_t row = 0; row < lines.size(); ++row)
    text += lines[row] + (row == 0 ? " \\\\\n\\hline\n" : " \\\\\n");
  return text + "\\hline\n\\end{tabular}\n\\end{table}\n";
}

std::string to_csv(const Table& table) {
  std::vector<std::string> cells;
  for (const Table::Column& column : table.columns) {
    if (column.parts.empty()) cells.push_back(column.name);
    for (const std::string& part : column.parts) cells.push_back(column.name + " " + part);
  }
  std::string text = csv_line(cells);
  for (const std::vector<Table::Cell>& row : table.rows) {
    cells.clear();
    for (std::size_t column = 0; column < row.size(); ++column) {
      Table::Cell parts = row[column];
      parts.resize(std::max<std::size_t>(table.columns[column].parts.size(), 1));
      cells.insert(cells.end(), parts.begin(), parts.end());
    }
    text += csv_line(cells);
  }
  return text;
}

}  // namespace qcn
