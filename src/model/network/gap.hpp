#pragma once

#include <cstdint>
#include <string_view>

#include "base/text/exact.hpp"
#include "qcn/network.hpp"

namespace qcn {

// What a statement says of the time from an endpoint of its first variable to one of its second.
struct GapData {
  Endpoint from = Endpoint::end;
  Endpoint to = Endpoint::start;
  AmountRange amounts = {};
};

// What the amounts of one network have in common. Zero is the same in every unit, and so counts for none.
class AmountTally {
 public:
  // Throws an Error, with no place, unless the range is well formed and fits those so far.
  void require_fit(const AmountRange& range) const;

  void add(const AmountRange& range) { count(range, 1); }
  void remove(const AmountRange& range) { count(range, -1); }

  [[nodiscard]] bool has_gaps() const { return gaps_ > 0; }
  [[nodiscard]] bool has_units() const { return has_seconds() || has_months(); }
  [[nodiscard]] bool has_bare_numbers() const { return bare_ > 0; }
  [[nodiscard]] bool has_seconds() const { return seconds_ > 0; }
  [[nodiscard]] bool has_months() const { return months_ > 0; }
  [[nodiscard]] bool has_part_of_a_month() const { return parts_of_months_ > 0; }

 private:
  void count(const AmountRange& range, int sign);

  std::int64_t gaps_ = 0;
  std::int64_t bare_ = 0;
  std::int64_t seconds_ = 0;
  std::int64_t months_ = 0;
  std::int64_t parts_of_months_ = 0;
  Exact total_ = 0;  // of each range's larger size, which bounds any sum that a search can make
};

constexpr std::string_view amount_limit = "10^18 (in seconds, about 31 billion years)";
constexpr std::string_view bare_numbers_with_dates =
    "a network with dates needs a unit on each amount, as in '5 days'";

}  // namespace qcn
