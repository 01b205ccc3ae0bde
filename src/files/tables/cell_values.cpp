#include "files/tables/cell_values.hpp"

#include <fmt/format.h>

#include "base/errors/advice.hpp"
#include "base/text/unicode.hpp"

namespace qcn {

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

std::string_view CellValues::required(Role role) const {
  if (const Cell* given = rows_->cell(role)) return without_formula_guard(given->text);
  const std::string message =
      "this row has nothing under " + in_quotes(role_names[static_cast<std::size_t>(role)]);
  if (role == Role::document)
    throw Error(advised(start(), message + "; fill it in, or ", advice::choose_the_document_column));
  throw Error(start(), message);
}

Variable CellValues::variable(Draft& draft, Role role) const {
  const std::string_view name = required(role);
  const Cell& cell = *rows_->cell(role);
  const bool is_guarded = name.size() < cell.text.size();  // an apostrophe before the @ keeps it a name
  return ParserInput::variable(draft,
                               !is_guarded && calendar::is_marked_date(trimmed(name)) ? trimmed(name) : name,
                               is_guarded, [&] { return place(cell); });
}

std::optional<double> CellValues::number(const Cell& cell, const std::string& what) const {
  std::string text = replaced(trimmed(without_formula_guard(cell.text)), "−", "-");
  if (text.starts_with('+')) text.erase(0, 1);
  const std::string_view digits = std::string_view(text).substr(text.starts_with('-') ? 1 : 0);
  const std::size_t mark = digits.find(rows_->decimal_mark == ',' ? '.' : ',');
  if (mark >= 1 && mark <= 3 && digits.front() != '0' && digits.size() - mark == 4) {
    throw Error(place(cell), fmt::format("the {} {} could be in thousands or have decimals; write it without "
                                         "the mark, or with more or fewer decimals",
                                         what, in_quotes(text)));
  }
  return parse_number(with_decimal_point(text));
}

bool CellValues::is_hard() const {
  const Cell* given = rows_->cell(Role::hard);
  if (given == nullptr) return false;
  const std::string answer = case_folded(trimmed(given->text));
  if (is_among(answer, "true yes y x 1 hard wahr ja vrai oui verdadero sí vero")) return true;
  if (answer.empty() || is_among(answer, "false no n 0 - soft falsch nein faux non falso")) return false;
  throw Error(place(*given), "expected yes or no under 'hard', not " + in_quotes(given->text));
}

std::string CellValues::document() const {
  return rows_->columns[Role::document] ? composed(required(Role::document)) : "";
}

std::string_view CellValues::relation_text() const {
  return rows_->columns.implied_relation.empty() ? required(Role::relation) : rows_->columns.implied_relation;
}

Spelling CellValues::relation(Vocabulary& vocabulary) {
  if (const Cell* named = rows_->cell(Role::calculus); named != nullptr && named->text != calculus_) {
    if (!calculus_.empty())
      throw Error(place(*named), "a table has one calculus, and this row names another");
    vocabulary.declare_calculus(calculus_ = named->text, place(*named));
  }
  const std::string_view text = relation_text();
  const auto locate = [&](std::string_view /*part*/) {
    return rows_->cell(Role::relation) != nullptr ? place(*rows_->cell(Role::relation)) : start();
  };
  if (text.find('\n') == std::string_view::npos) return vocabulary.intern(text, locate, Wording::prose);
  return vocabulary.intern(replaced(text, "\n", ", "), locate, Wording::prose);
}

std::string_view without_zero_fraction(std::string_view text) {
  const std::string_view whole = text.substr(0, text.size() - (text.ends_with(".0") ? 2 : 0));
  return parse_unsigned(whole.substr(whole.starts_with('-') ? 1 : 0)) ? whole : text;
}

}  // namespace qcn
