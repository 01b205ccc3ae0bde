#include <fmt/format.h>

#include <algorithm>
#include <set>

#include "files/tables/harris_rows.hpp"
#include "files/tables/layout.hpp"
#include "files/tables/split_row.hpp"

namespace qcn {
namespace {

// The rule under the header of a Markdown table counts as blank too.
bool is_blank(const std::vector<Cell>& cells) {
  const auto is_rule = [](const Cell& cell) {
    return cell.text.size() >= 3 && cell.text.find_first_not_of("-:") == std::string::npos;
  };
  return std::ranges::all_of(cells,
                             [&](const Cell& cell) { return trimmed(cell.text).empty() || is_rule(cell); });
}

std::vector<std::string> texts_of(const std::vector<Cell>& cells) {
  std::vector<std::string> texts;
  for (const Cell& cell : cells) texts.push_back(cell.text);
  return texts;
}

class ListRows final : public Rows {
 public:
  ListRows(const ParserInput& input, const Layout& layout, TableOf kind) : input_(input), kind_(kind) {
    use(layout.delimiter);
    columns = layout.columns;
    if (layout.kind == Layout::Kind::header && input.lines->next()) read_header();
  }

  bool next() override {
    for (LineReader& lines = *input_.lines; lines.next();) {
      if (is_another_header(lines.line())) continue;
      span = lines.span();
      cells = split_row(lines, delimiter_, *input_.notices);
      span.end = lines.span().end;
      if (is_blank(cells) ||
          (cells.front().text.starts_with('#') && cells.size() < std::min<std::size_t>(columns.width, 3)))
        continue;
      drop_padding();
      require_no_extra_cells();
      return true;
    }
    return false;
  }

 private:
  void use(char delimiter) {
    delimiter_ = delimiter;
    decimal_mark = delimiter == ';' ? ',' : '.';
  }

  void read_header() {
    const Location where{input_.lines->name(), input_.lines->line_number(), 1};
    const std::vector<std::string> header = texts_of(split_row(*input_.lines, delimiter_, *input_.notices));
    columns = located_at(where, [&] { return columns_named(header, *input_.options); });
    header_line = where.line;
    header_word_ = lower_case(header[columns[Role::relation].value_or(*columns[Role::from])]).substr(0, 8);
    for (std::size_t place = 0; kind_ == TableOf::constraints && place < header.size(); ++place) {
      if (columns.has_role(place) || header[place].empty()) continue;
      input_.notices->tell(NoticeKind::passed_over, {where.file, where.line}, "the column {} is not used{}",
                           in_quotes(header[place]),
                           did_you_mean(header[place], {"weight", "group", "hard", "document"}));
    }
  }

  // Tables that were pasted together each have their header. If this line is such a header, its columns apply
  // from here on.
  bool is_another_header(std::string_view line) {
    if (header_word_.empty() || lower_case(line).find(header_word_) == std::string::npos) return false;
    const std::optional<char> delimiter = header_delimiter(line, kind_);
    if (!delimiter) return false;
    use(*delimiter);
    read_header();
    return true;
  }

  // People line up the columns of a file with no header by doubling its tabs.
  void drop_padding() {
    const auto is_empty = [](const Cell& cell) { return cell.text.empty(); };
    if (delimiter_ == '\t' && columns.header.empty() && input_.options->columns.empty() &&
        cells.size() - static_cast<std::size_t>(std::ranges::count_if(cells, is_empty)) == columns.width)
      std::erase_if(cells, is_empty);
  }

  void require_no_extra_cells() const {
    for (std::size_t extra = columns.width; input_.options->columns.empty() && extra < cells.size();
         ++extra) {
      if (cells[extra].text.empty()) continue;
      throw Error(
          {input_.lines->name(), cells[extra].line, cells[extra].column},
          fmt::format(
              "this row has more cells than the {}; put quotes around a cell that holds the separator",
              columns.header.empty() ? "first rows" : "header"));
    }
  }

  ParserInput input_;
  TableOf kind_;
  char delimiter_ = ',';
  std::string header_word_;  // a line without this word is no header
};

// Each cell of a matrix that is not blank, as a row of its own.
class MatrixRows final : public Rows {
 public:
  MatrixRows(const ParserInput& input, char delimiter)
      : lines_(input.lines), notices_(input.notices), delimiter_(delimiter) {
    lines_->next();
    names_ = split_row(*lines_, delimiter, *notices_);
    std::set<std::string> seen;
    for (const Cell& name : std::span(names_).subspan(1)) {
      if (!name.text.empty() && !seen.insert(name.text).second)
        fail(name, "there are two columns " + in_quotes(name.text));
    }
    columns.width = 3;
    columns[Role::from] = 0;
    columns[Role::relation] = 1;
    columns[Role::to] = 2;
    input.notices->tell(NoticeKind::assumption, {lines_->name()},
                        "read as a matrix, with each cell as the relation from its row to its column");
  }

  bool next() override {
    for (;;) {
      while (++place_ < row_.size()) {
        const Cell& cell = row_[place_];
        if (cell.text.empty() || cell.text == "-") continue;
        if (place_ >= names_.size() || names_[place_].text.empty())
          fail(cell, "this cell is in a column with no name");
        cells = {row_.front(), cell, names_[place_]};
        span = cell.span;
        return true;
      }
      if (!lines_->next()) return false;
      row_ = split_row(*lines_, delimiter_, *notices_);
      place_ = 0;
    }
  }

 private:
  [[noreturn]] void fail(const Cell& cell, const std::string& cause) const {
    throw Error({lines_->name(), cell.line, cell.column}, cause);
  }

  LineReader* lines_;
  Notices* notices_;
  char delimiter_;
  std::vector<Cell> names_;
  std::vector<Cell> row_;
  std::size_t place_ = 0;
};

}  // namespace

std::unique_ptr<Rows> delimited_rows(const ParserInput& input, TableOf kind) {
  const Layout layout = find_layout(input.lines->ahead(), input, kind);
  while (input.lines->next()) {
    if (input.lines->line_number() < layout.first_line) continue;
    input.lines->repeat();
    break;
  }
  if (layout.kind == Layout::Kind::matrix) return std::make_unique<MatrixRows>(input, layout.delimiter);
  if (layout.kind == Layout::Kind::by_context) return harris_rows(input, layout.delimiter);
  return std::make_unique<ListRows>(input, layout, kind);
}

}  // namespace qcn
