#include "model/network/gap.hpp"

#include <fmt/format.h>

#include <algorithm>
#include <optional>

#include "base/text/amount_words.hpp"
#include "model/network/time_scale.hpp"

namespace qcn {
namespace {

constexpr Exact largest_total = exact_one * exact_one;

Exact size_of(const std::optional<AmountBound>& bound) {
  if (!bound) return 0;
  return magnitude(exact(bound->amount.count)) +
         magnitude(exact(bound->amount.months)) * seconds_in_a_long_month;
}

void require_well_formed(const Amount& amount) {
  // The other nine places are kept for the times between two strict bounds.
  constexpr std::int64_t finest = 1'000'000'000;
  for (const Decimal part : {amount.count, amount.months}) {
    if (part.fraction < 0 || part.fraction >= exact_one || part.fraction % finest != 0)
      throw Error("this amount is finer than the limit of 9 decimal places");
  }
  if (magnitude(exact(amount.months)) > largest_total / seconds_in_a_long_month ||
      magnitude(exact(amount.count)) > largest_total)
    throw Error(fmt::format("this amount is past the limit of {}", amount_limit));
  if (amount.months == Decimal()) return;
  if (!amount.has_unit ||
      (amount.count != Decimal() && (amount.count.whole < 0) != (amount.months.whole < 0)))
    throw Error("an amount with months must have a unit, and one sign for all its parts");
}

void require_room(const AmountBound& least, const AmountBound& most) {
  Exact room = exact(most.amount.count) - exact(least.amount.count);
  if (room == 0) {
    room = exact(most.amount.months) - exact(least.amount.months);
  } else if (least.amount.months != most.amount.months) {
    room += seconds_in_months(most.amount.months).second - seconds_in_months(least.amount.months).first;
  }
  if (room < 0)
    throw Error(fmt::format(
        "the least, {}, exceeds the most, {}{}", format_amount(least.amount), format_amount(most.amount),
        is_zero(least.amount) ? "; 'at most' starts from 0, and 'no later than' does not" : ""));
  if (room == 0 && (least.is_strict || most.is_strict))
    throw Error("no amount is " + format_amounts({least, most}));
}

}  // namespace

void AmountTally::require_fit(const AmountRange& range) const {
  if (!range.least && !range.most) throw Error("a gap needs a least or a most");
  for (const std::optional<AmountBound>& bound : {range.least, range.most}) {
    if (bound) require_well_formed(bound->amount);
  }
  AmountTally with = *this;
  with.add(range);
  if (with.has_bare_numbers() && with.has_units())
    throw Error(fmt::format("this has {}; give a unit to all the amounts of a network, or to none",
                            has_bare_numbers() ? "a unit, and earlier amounts are bare numbers"
                            : has_units()      ? "a bare number, and earlier amounts have units"
                                               : "both a unit and a bare number"));
  if (range.least && range.most) require_room(*range.least, *range.most);
  if (with.total_ > largest_total)
    throw Error(fmt::format("with this one, the amounts add up to more than the limit of {}", amount_limit));
}

void AmountTally::count(const AmountRange& range, int sign) {
  gaps_ += range.least || range.most ? sign : 0;
  total_ += sign * std::max(size_of(range.least), size_of(range.most));
  for (const std::optional<AmountBound>& bound : {range.least, range.most}) {
    if (bound && bound->amount.count != Decimal()) (bound->amount.has_unit ? seconds_ : bare_) += sign;
    if (bound && bound->amount.months != Decimal()) months_ += sign;
    if (bound && bound->amount.months.fraction != 0) parts_of_months_ += sign;
  }
}

}  // namespace qcn
