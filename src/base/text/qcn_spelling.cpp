#include "base/text/qcn_spelling.hpp"

#include <fmt/format.h>

#include <algorithm>

#include "base/text/text.hpp"
#include "base/text/unicode.hpp"

namespace qcn {

std::u32string_view closing_quotes(char32_t code) {
  if (code == '"') return U"\"";
  if (code == U'“' || code == U'”' || code == U'„') return U"”“\"";
  if (code == '\'' || code == U'‘') return U"'’";
  return code == U'«' ? U"»" : U"";
}

bool has_date_mark(std::string_view name) {
  return name.size() > 1 && name[0] == '@' && (is_digit(name[1]) || name[1] == '-' || name[1] == '+');
}

bool could_be_marked_date(std::string_view name) {
  return name.starts_with('@') &&
         (has_date_mark(name) || name.find_first_of(" .") != std::string_view::npos ||
          std::ranges::count_if(name, is_digit) >= 3 ||
          (name.size() > 3 && lower_case(name.substr(1, 2)) == "ad" && is_digit(name[3])));
}

std::string qcn_name(std::string_view name, bool is_date) {
  const auto is_plain = [](char c) {
    return is_digit(c) || is_upper(c) || (c >= 'a' && c <= 'z') || c == '_';
  };
  if (!name.empty() && std::ranges::all_of(name, is_plain)) return std::string(name);
  std::string escaped;
  const bool is_marked = could_be_marked_date(name);
  const bool ends_a_sentence = name.ends_with('.') && !(has_date_mark(name) && name.ends_with("/.."));
  bool bare = !name.empty() && !ends_a_sentence && (is_date || !is_marked) &&
              name.find_first_of(is_marked ? " \t#{}()[],;=|" : " \t#{}()[],;=:|") == std::string_view::npos;
  std::string_view rest = name;
  while (const auto character = first_character(rest)) {
    const char32_t code = character->code;
    const std::string_view bytes = rest.substr(0, character->length);
    if (printable(bytes) != bytes || with_plain_spaces(bytes) != bytes || straightened(code) != code) {
      escaped += fmt::format("\\u{:04x}", static_cast<unsigned>(code));
    } else {
      escaped.append(code == '"' || code == '\\' ? "\\" : "").append(bytes);
    }
    bare = bare && (rest.size() < name.size() || closing_quotes(code).empty());
    rest.remove_prefix(bytes.size());
  }
  return bare && escaped == name ? escaped : '"' + escaped + '"';
}

std::string qcn_relation(const std::vector<std::string>& names) {
  return names.size() == 1 ? names.front() : "{" + joined(names, ", ") + "}";
}

std::string qcn_statement(const Constraint& constraint) {
  return fmt::format("{} {} {}", qcn_name(constraint.from), qcn_relation(constraint.relations),
                     qcn_name(constraint.to));
}

bool is_like_a_year(std::string_view name) {
  const std::uint64_t number = name.starts_with('0') ? 0 : parse_unsigned(name).value_or(0);
  return number >= 100 && number < 3000;
}

}  // namespace qcn
