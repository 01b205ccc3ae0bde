#include "base/text/amount_words.hpp"

#include <fmt/format.h>

#include <array>
#include <optional>
#include <span>
#include <vector>

#include "base/text/text.hpp"

namespace qcn {
namespace {

struct NamedUnit {
  std::string_view name;
  std::int64_t size;
};

// The last unit takes what is left, with its fraction.
void append_in_units(Exact value, std::span<const NamedUnit> units, std::vector<std::string>& parts) {
  for (const NamedUnit& unit : units) {
    const Exact count = &unit == &units.back() ? value : value / (unit.size * exact_one) * exact_one;
    value -= count * unit.size;
    if (count != 0)
      parts.push_back(
          fmt::format("{} {}{}", format_decimal(decimal(count)), unit.name, count == exact_one ? "" : "s"));
  }
}

}  // namespace

std::string format_amount(const Amount& amount) {
  if (!amount.has_unit || is_zero(amount)) return format_decimal(amount.count);
  constexpr std::array<NamedUnit, 2> of_months{{{"year", 12}, {"month", 1}}};
  constexpr std::array<NamedUnit, 4> of_seconds{
      {{"day", 86'400}, {"hour", 3600}, {"minute", 60}, {"second", 1}}};
  std::vector<std::string> parts;
  append_in_units(magnitude(exact(amount.months)), of_months, parts);
  append_in_units(magnitude(exact(amount.count)), of_seconds, parts);
  return (amount.months.whole < 0 || amount.count.whole < 0 ? "-" : "") + joined(parts, " ");
}

Decimal in_seconds(const Amount& amount) {
  return decimal(exact(amount.count) + exact(amount.months) * seconds_in_a_mean_month);
}

std::string format_amounts(const AmountRange& range) {
  const auto& [least, most] = range;
  if (least && most && !least->is_strict && !most->is_strict) {
    std::string first = format_amount(least->amount);
    const std::string second = format_amount(most->amount);
    if (first == second) return first;
    // "35 years to 38 years" needs its unit only once.
    const std::vector<std::string_view> own = split_words(first);
    const std::vector<std::string_view> other = split_words(second);
    if (own.size() == 2 && other.size() == 2 && other[1].starts_with(own[1])) first.erase(own[0].size());
    return first + " to " + second;
  }
  std::vector<std::string> parts;
  if (least) parts.push_back((least->is_strict ? "more than " : "at least ") + format_amount(least->amount));
  if (most) parts.push_back((most->is_strict ? "less than " : "at most ") + format_amount(most->amount));
  return parts.empty() ? "any time" : joined(parts, " and ");
}

Amount negated(const Amount& amount) {
  return {decimal(-exact(amount.count)), decimal(-exact(amount.months)), amount.has_unit};
}

AmountRange negated(const AmountRange& range) {
  const auto opposite = [](const std::optional<AmountBound>& bound) {
    return bound ? std::optional(AmountBound{negated(bound->amount), bound->is_strict}) : std::nullopt;
  };
  return {opposite(range.most), opposite(range.least)};
}

Gap with_a_least(Gap gap) {
  if (gap.amounts.least) return gap;
  std::swap(gap.from, gap.to);
  std::swap(gap.from_endpoint, gap.to_endpoint);
  gap.amounts = negated(gap.amounts);
  return gap;
}

std::string gap_sentence(const Gap& gap) {
  if (!gap.amounts.least && gap.amounts.most) return gap_sentence(with_a_least(gap));
  if (is_length(gap)) return fmt::format("{} lasts {}", gap.from, format_amounts(gap.amounts));
  return fmt::format("{} {} {} after {} {}", gap.to, verb_of(gap.to_endpoint), format_amounts(gap.amounts),
                     gap.from, verb_of(gap.from_endpoint));
}

AmountRange amounts_of(const Window& window) {
  const auto amount = [](const std::optional<Bound>& bound) {
    return bound ? std::optional(AmountBound{{{bound->moment}, {}, true}, bound->is_strict}) : std::nullopt;
  };
  return {amount(window.earliest), amount(window.latest)};
}

}  // namespace qcn
