#include "tables/csv.hpp"

#include <fmt/core.h>

#include <algorithm>
#include <map>
#include <set>

#include "support/unicode.hpp"
#include "tables/csv_cell.hpp"
#include "tables/csv_rows.hpp"
#include "vocabulary/relation_words.hpp"

namespace qcn {
namespace {

const std::vector<std::string>& column_names() {
  static const std::vector<std::string> names{"from", "relation", "to", "weight", "group", "hard"};
  return names;
}

std::string column_name(std::string_view cell) {
  const std::string name = folded(replaced(cell, "\"", ""));
  return name == "relations" || name == "weights" || name == "groups" ? name.substr(0, name.size() - 1)
                                                                      : name;
}

std::optional<char> header_delimiter(std::string_view line) {
  for (const char delimiter : {',', ';', '\t', '|'}) {
    std::set<std::string> names;
    for (std::size_t start = 0; start <= line.size();) {
      const std::size_t end = std::min(line.find(delimiter, start), line.size());
      names.insert(column_name(line.substr(start, end - start)));
      start = end + 1;
    }
    if (names.contains("from") && names.contains("relation") && names.contains("to")) return delimiter;
  }
  return std::nullopt;
}

// "1,234.5", "1.234,5", "1 234,5" and "1'234.5" all become "1234.5".
std::string with_decimal_point(std::string number) {
  const std::size_t first = number.find_first_of(".,' ");
  if (first == std::string::npos) return number;
  const char mark = number[first];
  if (mark == ' ' || mark == '\'' || first != number.find_last_of(".,")) {
    for (std::size_t at = first; at < number.size() && number[at] == mark; at += 3) {
      if (std::min(number.find_first_not_of("0123456789", at + 1), number.size()) != at + 4) break;
      number.erase(at, 1);
    }
  }
  return replaced(number, ",", ".");
}

class CsvParser {
 public:
  CsvParser(LineReader& lines, Vocabulary& vocabulary) : lines_(&lines), vocabulary_(&vocabulary) {}

  Draft parse() {
    find_header();
    while (lines_->next()) {
      if (header_delimiter(lines_->line())) {  // two tables pasted together
        read_header();
        continue;
      }
      row_ = read_csv_row(*lines_, delimiter_);
      if (!std::ranges::all_of(row_, [](const CsvCell& each) { return trimmed(each.text).empty(); }))
        parse_row();
    }
    if (draft_.spellings.empty())
      throw Error({lines_->name(), lines_->line_number(), 1},
                  "the table is empty: it has a header and no constraints");
    return std::move(draft_);
  }

 private:
  [[nodiscard]] Location place(const CsvCell& cell) const { return {lines_->name(), cell.line, cell.column}; }

  void find_header() {
    while (lines_->next() && lines_->line_number() <= most_csv_title_lines) {
      if (header_delimiter(lines_->line())) return read_header();
    }
    throw Error({lines_->name(), 1, 1}, lines_->line_number() == 0
                                            ? "the file is empty"
                                            : "no header with the columns from, relation and to");
  }

  void read_header() {
    delimiter_ = header_delimiter(lines_->line()).value();
    const std::vector<CsvCell> header = read_csv_row(*lines_, delimiter_);
    columns_.clear();
    width_ = header.size();
    for (std::size_t index = 0; index < header.size(); ++index) {
      const std::string name = column_name(header[index].text);
      if (std::ranges::count(column_names(), name) == 0) {
        if (!name.empty())
          lines_->notice("the column " + in_quotes(header[index].text) + " is not used" +
                         did_you_mean(name, column_names()));
      } else if (!columns_.emplace(name, index).second) {
        throw Error(place(header[index]), "there are two columns " + in_quotes(name));
      }
    }
  }

  // Null if the table or the row lacks it, or it is empty.
  [[nodiscard]] const CsvCell* cell(const std::string& name) const {
    const auto column = columns_.find(name);
    if (column == columns_.end() || column->second >= row_.size() || row_[column->second].text.empty())
      return nullptr;
    return &row_[column->second];
  }

  [[nodiscard]] std::string required(const std::string& name) const {
    if (cell(name) == nullptr)
      throw Error(place(row_.front()), "this row has nothing under " + in_quotes(name));
    return std::string(without_formula_guard(cell(name)->text));
  }

  [[nodiscard]] double weight(const CsvCell& given) const {
    const std::string text(trimmed(without_formula_guard(given.text)));
    // Where semicolons part the cells, a comma is the decimal mark and a point may mark thousands.
    const std::size_t mark = text.find(delimiter_ == ';' ? '.' : ',');
    if (mark != std::string::npos && mark >= 1 && mark <= 3 && text.front() != '0' &&
        text.size() - mark == 4) {
      throw Error(place(given), "the weight " + in_quotes(text) +
                                    " could be in thousands or have decimals; write it without the mark, or "
                                    "with more or fewer decimals");
    }
    return checked_weight(parse_number(with_decimal_point(text)), place(given));
  }

  [[nodiscard]] bool is_hard(const CsvCell& given) const {
    const std::string answer = case_folded(trimmed(given.text));
    const auto is_among = [&](std::string_view words) {
      return std::ranges::count(split_words(words), answer) > 0;
    };
    if (is_among("true yes y x 1 hard wahr ja vrai oui verdadero sí vero")) return true;
    if (answer.empty() || is_among("false no n 0 - soft falsch nein faux non falso")) return false;
    throw Error(place(given), "expected yes or no under 'hard', not " + in_quotes(given.text));
  }

  void parse_row() {
    for (std::size_t extra = width_; extra < row_.size(); ++extra) {
      if (!row_[extra].text.empty())
        throw Error(
            place(row_[extra]),
            "this row has more cells than the header; put quotes around a cell that holds the separator");
    }
    const std::string from = required("from");
    const std::string relation = required("relation");
    const std::string to = required("to");
    ConstraintData constraint{draft_.network.variables.intern(from), draft_.network.variables.intern(to)};
    if (const CsvCell* given = cell("weight")) constraint.weight = weight(*given);
    if (const CsvCell* given = cell("hard")) constraint.hard = is_hard(*given);
    if (cell("group") != nullptr)
      constraint.group = draft_.network.group(required("group")) & ConstraintData::no_group;
    const Spelling spelling =
        vocabulary_->intern_at(replaced(without_brackets(relation), "\n", " "), place(*cell("relation")));
    add_constraint(draft_, constraint, spelling, joined({from, relation, to}, ", "), lines_->name(),
                   row_.front().line);
  }

  LineReader* lines_;
  Vocabulary* vocabulary_;
  char delimiter_ = ',';
  std::map<std::string, std::size_t> columns_;
  std::size_t width_ = 0;
  std::vector<CsvCell> row_;
  Draft draft_;
};

}  // namespace

bool is_csv_header(std::string_view line) { return header_delimiter(line).has_value(); }

Parser csv_parser(LineReader& lines, Vocabulary& vocabulary) {
  return parse_once([&] { return CsvParser(lines, vocabulary).parse(); });
}

bool csv_holds_names(const NetworkData& network) {
  for (Variable variable = 0; !network.variables.are_numbered() && variable < network.variables.size();
       ++variable) {
    const std::string name = network.variables.name(variable);
    if (with_plain_spaces(name) != name ||
        name.find_first_of(std::string_view("\r\0", 2)) != std::string::npos)
      return false;
  }
  return true;
}

std::string to_csv(const NetworkData& network, std::string_view separator) {
  const bool named = csv_holds_names(network);
  const auto name = [&](Variable variable) {
    return named ? network.variables.name(variable) : std::to_string(variable);
  };
  std::string text = csv_line(column_names(), separator);
  for (ConstraintIndex index = 0; index < network.size(); ++index) {
    const ConstraintData& constraint = network.constraints[index];
    const std::vector<std::string> relations = network.calculus->printed_names(network.relations.get(index));
    text += csv_line({name(constraint.from),
                      relations.empty() ? "{}" : joined(relations, network.calculus->find("|") ? " " : "|"),
                      name(constraint.to), fmt::format("{}", constraint.weight),
                      constraint.group == ConstraintData::no_group ? "" : network.groups[constraint.group],
                      constraint.hard ? "yes" : "no"},
                     separator);
  }
  return text;
}

}  // namespace qcn
