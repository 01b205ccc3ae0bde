#pragma once

#include <cstddef>
#include <cstdint>
#include <functional>
#include <optional>
#include <string>
#include <string_view>
#include <unordered_map>
#include <vector>

namespace qcn {

constexpr bool is_space(char c) { return c == ' ' || c == '\t' || c == '\f' || c == '\v'; }
constexpr bool is_digit(char c) { return c >= '0' && c <= '9'; }
constexpr bool is_upper(char c) { return c >= 'A' && c <= 'Z'; }
constexpr bool is_lower(char c) { return c >= 'a' && c <= 'z'; }
constexpr bool is_letter(char c) { return is_upper(c) || is_lower(c); }

constexpr std::string_view trimmed(std::string_view text) {
  while (!text.empty() && is_space(text.front())) text.remove_prefix(1);
  while (!text.empty() && is_space(text.back())) text.remove_suffix(1);
  return text;
}

std::vector<std::string_view> split_words(std::string_view text);
// Is `word` one of `words`, which are parted by spaces?
bool is_among(std::string_view word, std::string_view words);
std::string joined(const std::vector<std::string>& items, std::string_view separator);
std::string replaced(std::string_view text, std::string_view part, std::string_view replacement);
// "1 event" or "2 events".
std::string pluralised(std::uint64_t count, std::string_view noun);
std::string lower_case(std::string_view text);
std::string upper_case(std::string_view text);

// Lower case without '-', '_' and spaces, so that "Met_By" and "met by" compare equal.
std::string folded(std::string_view text);

// The text with its control characters spelled out, so that a user's text cannot drive the terminal.
std::string printable(std::string_view text);

// For messages: printable, shortened if long, and in quotes.
std::string in_quotes(std::string_view text);

// The whole text as a number, or nothing.
std::optional<std::uint64_t> parse_unsigned(std::string_view text);
std::optional<double> parse_number(std::string_view text);

// The fewest letters to add, drop, change or swap with the next. It takes quadratic time and memory.
std::size_t edit_distance(std::string_view a, std::string_view b);

// "; did you mean 'x'?" when a candidate is close to `word`, else empty.
std::string did_you_mean(std::string_view word, const std::vector<std::string>& candidates);

// Gives "no THING 'word' (there are a, b)", followed by the hint of did_you_mean().
std::string no_such(std::string_view thing, std::string_view word,
                    const std::vector<std::string>& candidates);

struct TextHash {
  using is_transparent = void;
  std::size_t operator()(std::string_view text) const { return std::hash<std::string_view>{}(text); }
};

// A map that is searched by string_view without a copy.
template <class Value>
using TextMap = std::unordered_map<std::string, Value, TextHash, std::equal_to<>>;

}  // namespace qcn
