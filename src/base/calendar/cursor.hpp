#pragma once

#include <algorithm>
#include <cstdint>
#include <optional>
#include <string_view>

#include "base/text/text.hpp"

namespace qcn::calendar {

// Takes a text apart from the left. A call that finds no match leaves the text as it is.
class Cursor {
 public:
  explicit Cursor(std::string_view text) : rest_(text) {}

  [[nodiscard]] std::string_view rest() const { return rest_; }
  [[nodiscard]] bool at_end() const { return rest_.empty(); }
  [[nodiscard]] std::size_t digits_ahead() const {
    return static_cast<std::size_t>(std::ranges::find_if_not(rest_, is_digit) - rest_.begin());
  }

  // `word` is in lower case, and matches the text in any case.
  bool take(std::string_view word) {
    const auto is_same = [](char given, char lower) {
      return (is_upper(given) ? given - 'A' + 'a' : given) == lower;
    };
    if (!std::ranges::equal(rest_.substr(0, word.size()), word, is_same)) return false;
    rest_.remove_prefix(word.size());
    return true;
  }
  // Takes the whole run of digits ahead, if it has from `fewest` to `most` of them. `most` is at most 18.
  std::optional<std::int64_t> number(std::size_t fewest, std::size_t most) {
    const std::size_t count = digits_ahead();
    return count < fewest || count > most ? std::nullopt : std::optional(digits(count));
  }
  // Takes the next `count` characters, which must be digits.
  std::int64_t digits(std::size_t count) {
    const auto value = static_cast<std::int64_t>(parse_unsigned(rest_.substr(0, count)).value_or(0));
    rest_.remove_prefix(count);
    return value;
  }

 private:
  std::string_view rest_;
};

}  // namespace qcn::calendar
