#include "files/tables/layout.hpp"

#include <fmt/format.h>

#include <algorithm>
#include <set>
#include <span>

#include "base/errors/advice.hpp"
#include "files/tables/guess_columns.hpp"
#include "files/tables/harris_rows.hpp"
#include "files/tables/split_row.hpp"

namespace qcn {
namespace {

constexpr std::size_t most_title_lines = 50;
constexpr std::string_view delimiters = ",;\t|";

struct Line {
  std::string text;
  std::size_t number;
};

std::vector<Line> first_lines(LineReader& ahead) {
  constexpr std::size_t enough = 200;
  std::vector<Line> lines;
  while (lines.size() < enough && ahead.next()) {
    if (ahead.line().find_first_not_of(" \t,;|\"") != std::string_view::npos)
      lines.push_back({std::string(ahead.line()), ahead.line_number()});
  }
  return lines;
}

bool is_comment(const Line& line) { return trimmed(line.text).starts_with('#'); }

// Some programs put # before the header. A comment that only looks like one has no row after it.
bool is_commented_header(const std::vector<Line>& lines, std::size_t index, TableOf kind) {
  const std::optional<char> delimiter = header_delimiter(lines[index].text, kind);
  return delimiter && index + 1 < lines.size() && !header_delimiter(lines[index + 1].text, kind) &&
         std::ranges::count(lines[index + 1].text, *delimiter) >= 2;
}

std::optional<Layout> by_header(const std::vector<Line>& lines, TableOf kind) {
  for (std::size_t index = 0; index < std::min(lines.size(), most_title_lines); ++index) {
    if (is_comment(lines[index]) && !is_commented_header(lines, index, kind)) continue;
    if (const std::optional<char> delimiter = header_delimiter(lines[index].text, kind))
      return Layout{Layout::Kind::header, *delimiter, lines[index].number};
  }
  for (const Line& line :
       std::span(lines).first(kind == TableOf::scores ? 0 : std::min(lines.size(), most_title_lines))) {
    for (const char delimiter : delimiters) {
      if (line.text.find(delimiter) != std::string::npos &&
          is_harris_header(split_roughly(line.text, delimiter)))
        return Layout{Layout::Kind::by_context, delimiter, line.number};
    }
  }
  return std::nullopt;
}

SampleRows rows_of(std::span<const Line> lines, char delimiter) {
  SampleRows rows;
  for (const Line& line : lines) {
    std::vector<std::string> cells = split_roughly(line.text, delimiter);
    if (!is_comment(line) || cells.size() >= 3) rows.push_back(std::move(cells));
  }
  return rows;
}

// In a matrix, the first row names the columns' variables, and each later row starts with one of them.
bool is_matrix(const SampleRows& rows, const Vocabulary& vocabulary) {
  if (rows.size() < 2 || rows[0].size() < 3) return false;
  const std::set<std::string> names(rows[0].begin() + 1, rows[0].end());
  std::set<std::string> seen;
  for (const std::vector<std::string>& row : std::span(rows).subspan(1)) {
    if (!names.contains(row[0]) || !seen.insert(row[0]).second) return false;
  }
  const auto holds_relation = [&](const std::string& cell) {
    return cell == "-" || cell.empty() || vocabulary.knows_all(cell);
  };
  return rows[0][0].empty() || (rows.size() == rows[0].size() &&
                                std::ranges::all_of(std::span(rows[1]).subspan(1), holds_relation));
}

// Where doubled tabs only line the columns up, every row has as many filled cells as the first.
void drop_padding(SampleRows& rows) {
  SampleRows dense = rows;
  for (std::vector<std::string>& row : dense) std::erase(row, "");
  if (std::ranges::all_of(dense, [&](const auto& row) { return row.size() == dense.front().size(); }))
    rows = std::move(dense);
}

// The delimiter is the first that gives a matrix or a column of relations. Lines with too few cells are a
// title.
std::optional<Layout> by_content(const std::vector<Line>& lines, const Vocabulary& vocabulary,
                                 SampleRows& rows) {
  for (const char delimiter : {'\t', ';', ',', '|'}) {
    const auto first = std::ranges::find_if(lines, [&](const Line& line) {
      const std::vector<std::string> cells = split_roughly(line.text, delimiter);
      return !is_comment(line) && cells.size() >= 3 && std::ranges::count(cells, "") + 2 <= std::ssize(cells);
    });
    if (first == lines.end()) continue;
    rows = rows_of({first, lines.end()}, delimiter);
    if (is_matrix(rows, vocabulary)) return Layout{Layout::Kind::matrix, delimiter, first->number};
    // With no header, an earlier line may be a damaged row, so it is not passed over.
    const std::size_t first_line = std::ranges::find_if_not(lines, is_comment)->number;
    if (delimiter == '\t') drop_padding(rows);
    if (!relation_columns(rows, vocabulary).empty())
      return Layout{Layout::Kind::no_header, delimiter, first_line};
  }
  return std::nullopt;
}

Layout as_listed(const std::vector<Line>& lines, const ParserInput& input) {
  const Columns columns = columns_listed(*input.options);
  const auto first = std::ranges::find_if_not(lines, is_comment);
  std::size_t needed = 0;
  for (const std::optional<std::size_t> place : columns.places)
    needed = std::max(needed, place.value_or(0) + 1);
  for (const Line& line : std::span(first, lines.end())) {
    for (const char delimiter : {'\t', ';', ',', '|', ' '}) {
      const std::vector<std::string> cells = split_roughly(line.text, delimiter);
      if (cells.size() < needed ||
          (delimiter == ' ' && line.text.find_first_of(delimiters) != std::string::npos))
        continue;
      const std::string& relation = cells[*columns[Role::relation]];
      const bool has_header =
          is_header(cells) || (!input.vocabulary->knows_all(relation) && lines.size() > 1);
      if (has_header && !is_header(cells))
        input.notices->tell(NoticeKind::assumption, {input.lines->name(), line.number},
                            "this row is taken for a header, since {} is no relation", in_quotes(relation));
      return {Layout::Kind::no_header, delimiter, has_header ? line.number + 1 : first->number, columns};
    }
  }
  throw Error(fmt::format("no row has the {} columns that were named", needed));
}

// Could the cells be a typed line, such as "a before b [hard]" with tabs, or "a before, meets, overlaps b"?
bool could_be_typed(const std::vector<std::string>& cells, char delimiter, const Vocabulary& vocabulary) {
  if (delimiter != '\t') {
    const std::vector<std::string_view> words = split_words(cells[0]);
    return std::ranges::any_of(words,
                               [&](std::string_view word) {
                                 return words.size() > 1 && word != words.front() &&
                                        vocabulary.knows_all(word);
                               }) ||
           cells[0].find_first_of("{(") != std::string::npos;
  }
  const auto is_syntax = [](const std::string& cell) {
    return cell.find_first_of("[{(#") == 0 || is_or_word(cell) || cell.ends_with(',');
  };
  const bool has_spaces =
      std::ranges::any_of(cells, [](const std::string& cell) { return cell.find(' ') != std::string::npos; });
  return std::ranges::any_of(cells, is_syntax) ||
         (std::ssize(cells) - std::ranges::count(cells, "") == 3 && !has_spaces &&
          (cells[1].empty() || cells[0].empty() || vocabulary.knows_all(cells[1])));
}

}  // namespace

std::optional<char> header_delimiter(std::string_view line, TableOf kind) {
  for (const char delimiter : delimiters) {
    if (line.find(delimiter) != std::string_view::npos &&
        is_header(split_roughly(line, delimiter), kind == TableOf::constraints))
      return delimiter;
  }
  return std::nullopt;
}

Layout find_layout(LineReader ahead, const ParserInput& input, TableOf kind) {
  const std::vector<Line> lines = first_lines(ahead);
  if (lines.empty()) throw EmptyInput({ahead.name(), 1, 1}, "the file is empty");
  return located_at({ahead.name(), lines.front().number, 1}, [&] {
    if (!input.options->columns.empty()) return as_listed(lines, input);
    if (const std::optional<Layout> layout = by_header(lines, kind)) return *layout;
    SampleRows rows;
    std::optional<Layout> layout = by_content(lines, *input.vocabulary, rows);
    if (!layout)
      throw Error(advised(
          {},
          "no header with the columns from, relation and to, or for events name, start and end; add one, or ",
          advice::name_the_columns.as_in("from,relation,to")));
    if (layout->kind == Layout::Kind::matrix) return *layout;
    layout->columns = guess_columns(rows, *input.vocabulary);
    if (input.options->document_column == "none") layout->columns[Role::document].reset();
    input.notices->tell(NoticeKind::assumption, {ahead.name()},
                        advice::columns_taken.as_in(layout->columns.listed()), "there is no header, so ");
    return *layout;
  });
}

bool looks_like_table(LineReader ahead, const Vocabulary& vocabulary, bool may_lack_header) {
  std::vector<Line> lines = first_lines(ahead);
  if (may_lack_header && by_header(lines, TableOf::constraints)) return true;
  std::erase_if(lines, is_comment);
  if (by_header(lines, TableOf::constraints)) return true;
  if (!may_lack_header || lines.empty() || lines.front().text.find_first_of(delimiters) == std::string::npos)
    return false;
  SampleRows rows;
  const std::optional<Layout> layout = by_content(lines, vocabulary, rows);
  if (!layout) return false;
  const std::vector<std::string> first = split_roughly(lines.front().text, layout->delimiter);
  const auto filled = [](const std::vector<std::string>& cells) {
    return std::ssize(cells) - std::ranges::count(cells, "");
  };
  if (first != rows.front() && (filled(first) != filled(rows.front()) || first.back() != rows.front().back()))
    return false;
  return layout->kind == Layout::Kind::matrix || !could_be_typed(first, layout->delimiter, vocabulary);
}

}  // namespace qcn
