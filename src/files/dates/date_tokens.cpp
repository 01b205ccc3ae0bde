#include "files/dates/date_tokens.hpp"

#include <algorithm>
#include <array>

#include "base/text/date_words.hpp"
#include "base/text/text.hpp"

namespace qcn::calendar {
namespace {

using Kind = DateToken::Kind;

// Months count from 1. The result is 0 for a word that names no month.
std::int64_t month_number(std::string_view word) {
  for (std::size_t index = 0; index < month_names.size(); ++index) {
    const std::string_view name = month_names[index];
    if ((word.size() == 3 || word.size() == name.size() || word == "sept") &&
        word.front() == name.front() - 'A' + 'a' && name.substr(1).starts_with(word.substr(1)))
      return static_cast<std::int64_t>(index + 1);
  }
  return 0;
}

std::int64_t ordinal_number(std::string_view word) {
  static const std::vector<std::string_view> ordinals = split_words(
      "first second third fourth fifth sixth seventh eighth ninth tenth eleventh twelfth thirteenth "
      "fourteenth fifteenth sixteenth seventeenth eighteenth nineteenth twentieth");
  const auto found = std::ranges::find(ordinals, word);
  return found == ordinals.end() ? 0 : found - ordinals.begin() + 1;
}

bool says_nothing(std::string_view word) {
  return is_among(word,
                  "the of mon tue tues wed thu thur thurs fri sat sun monday tuesday wednesday thursday "
                  "friday saturday sunday");
}

void add_word(std::string_view word, std::vector<DateToken>& tokens) {
  DateToken* number =
      !tokens.empty() && tokens.back().kind == Kind::number && tokens.back().era == Era::unstated
          ? &tokens.back()
          : nullptr;
  if (const std::int64_t month = month_number(word)) {
    tokens.push_back({Kind::month, word, month});
  } else if (number != nullptr && is_among(word, "st nd rd th")) {
    number->kind = Kind::ordinal;
  } else if (number != nullptr && is_among(word, "bc bce ad ce")) {
    number->era = word.front() == 'b' ? Era::before_christ : Era::anno_domini;
  } else if (const std::int64_t ordinal = ordinal_number(word)) {
    tokens.push_back({Kind::ordinal, word, ordinal});
  } else if (!says_nothing(word)) {
    tokens.push_back({Kind::other, word});
  }
}

void add_number(std::string_view digits, std::vector<DateToken>& tokens) {
  constexpr std::size_t most_digits = 15;
  if (digits.size() > most_digits) return tokens.push_back({Kind::other, digits});
  DateToken number{Kind::number, digits, static_cast<std::int64_t>(parse_unsigned(digits).value())};
  if (!tokens.empty() && is_among(tokens.back().text, "ad ce bc")) {
    number.era = tokens.back().text == "bc" ? Era::before_christ : Era::anno_domini;
    tokens.pop_back();
  } else if (!tokens.empty() && tokens.back().era == Era::anno_domini && tokens.size() > 1 &&
             tokens[tokens.size() - 2].kind == Kind::month) {
    // In "August 24 AD 79", the era is that of the second number.
    std::swap(number.era, tokens.back().era);
  }
  tokens.push_back(number);
}

}  // namespace

std::string normalised_date(std::string_view text) {
  std::string plain = lower_case(trimmed(text));
  if (std::ranges::all_of(plain,
                          [](char c) {
                            return is_digit(c) || is_lower(c) || c == '-' || c == '/' || c == ':' || c == ' ';
                          }) &&
      plain.find("  ") == std::string::npos && plain.find(" - ") == std::string::npos)
    return plain;
  constexpr std::array<std::pair<std::string_view, std::string_view>, 17> spellings{{{"\t", " "},
                                                                                     {"–", " to "},
                                                                                     {"—", " to "},
                                                                                     {" - ", " to "},
                                                                                     {"−", "-"},
                                                                                     {"’", "'"},
                                                                                     {"'s", "s"},
                                                                                     {"b.c.e.", "bc"},
                                                                                     {"b.c.e", "bc"},
                                                                                     {"b.c.", "bc"},
                                                                                     {"b.c", "bc"},
                                                                                     {"a.d.", "ad"},
                                                                                     {"a.d", "ad"},
                                                                                     {"c.e.", "ad"},
                                                                                     {"(?)", "?"},
                                                                                     {"  ", " "},
                                                                                     {"  ", " "}}};
  for (const auto& [other, usual] : spellings) {
    if (plain.find(other) != std::string::npos) plain = replaced(plain, other, usual);
  }
  return std::string(trimmed(plain));
}

std::vector<DateToken> date_tokens(std::string_view text) {
  std::vector<DateToken> tokens;
  tokens.reserve(8);
  while (!text.empty()) {
    const bool is_word = is_letter(text.front());
    const auto* end =
        is_word ? std::ranges::find_if_not(text, is_letter) : std::ranges::find_if_not(text, is_digit);
    const std::string_view token(text.begin(), std::max(end, text.begin() + 1));
    text.remove_prefix(token.size());
    if (is_word) {
      add_word(token, tokens);
      if (text.starts_with('.')) text.remove_prefix(1);  // the point of an abbreviation
    } else if (is_digit(token.front())) {
      add_number(token, tokens);
    } else if (token != " " && token != ",") {
      tokens.push_back({Kind::other, token});
    }
  }
  return tokens;
}

}  // namespace qcn::calendar
