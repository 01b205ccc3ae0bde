#include "base/text/exact.hpp"

#include <fmt/format.h>

#include <algorithm>
#include <string>

#include "base/text/text.hpp"

namespace qcn {
namespace {

constexpr std::size_t decimal_places = 18;

}  // namespace

std::optional<Exact> parse_exact(std::string_view text) {
  const bool is_negative = text.starts_with('-');
  text.remove_prefix(is_negative ? 1 : 0);
  const std::size_t point = std::min(text.find('.'), text.size());
  const std::string_view places = text.substr(std::min(point + 1, text.size()));
  if (point == 0 || point + 1 == text.size() || places.size() > decimal_places) return std::nullopt;
  Exact value = 0;
  for (const char digit : text.substr(0, point)) {
    value = 10 * value + (digit - '0');
    if (!is_digit(digit) || value >= Exact{1} << 62U) return std::nullopt;
  }
  value *= exact_one;
  auto worth = static_cast<std::int64_t>(exact_one);
  for (const char digit : places) {
    if (!is_digit(digit)) return std::nullopt;
    worth /= 10;
    value += worth * (digit - '0');
  }
  return is_negative ? -value : value;
}

std::string format_decimal(Decimal number) {
  if (number.fraction == 0) return std::to_string(number.whole);
  const Decimal size = decimal(magnitude(exact(number)));
  std::string text =
      fmt::format("{}{}.{:0{}}", number.whole < 0 ? "-" : "", size.whole, size.fraction, decimal_places);
  text.erase(text.find_last_not_of('0') + 1);
  return text;
}

}  // namespace qcn
