#pragma once

#include <compare>
#include <cstdint>
#include <optional>
#include <string>
#include <string_view>

namespace qcn {

// An exact number with up to 18 decimal places. It is `whole` plus `fraction` / 10^18, so -0.25 is -1 and
// three quarters.
struct Decimal {
  std::int64_t whole = 0;
  std::int64_t fraction = 0;
  auto operator<=>(const Decimal&) const = default;
};

// "2400" or "-0.25", with every digit.
std::string format_decimal(Decimal number);

// An amount of time. Months are kept apart, since they have no fixed length; a year is twelve of them.
struct Amount {
  Decimal count = {};  // of seconds if `has_unit`, and otherwise a bare number
  Decimal months = {};
  bool has_unit = false;
  bool operator==(const Amount&) const = default;
};

// "1 hour 30 minutes", "38 years" or "2.5".
std::string format_amount(const Amount& amount);

// The amount as one number. A month counts as the mean one, of 2,629,746 seconds.
Decimal in_seconds(const Amount& amount);

struct AmountBound {
  Amount amount;
  bool is_strict = false;  // then the amount itself is ruled out
  bool operator==(const AmountBound&) const = default;
};

// Nothing means no bound.
struct AmountRange {
  std::optional<AmountBound> least = {};
  std::optional<AmountBound> most = {};
  bool operator==(const AmountRange&) const = default;
};

// Reads "40 minutes", "35 to 38 years", "at least PT2H" or "2.5" as a typed line would, where "at most 2
// days" is from 0 to 2 days. Throws an Error if the text has no such form.
AmountRange read_amounts(std::string_view text);

// A text that read_amounts() reads back, if the range has a least.
std::string format_amounts(const AmountRange& range);

}  // namespace qcn
