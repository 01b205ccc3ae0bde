#include "model/network/time_scale.hpp"

#include <algorithm>

#include "base/calendar/calendar.hpp"

namespace qcn {
namespace {

constexpr Exact exact_day = calendar::seconds_in_a_day * exact_one;
constexpr Exact long_month = seconds_in_a_long_month * exact_one;

// A place among months of 31 days, as its real month and the time into it.
struct PlaceInMonth {
  Exact first;     // the month's first moment
  Exact last_day;  // from `first` to the start of the month's last day
  Exact into;
};

PlaceInMonth in_its_month(Exact place) {
  const Exact number = floor_quotient(place, long_month);
  const Stretch month = calendar::nth_month(static_cast<std::int64_t>(number));
  return {month.start * exact_one, (month.end - month.start) * exact_one - exact_day,
          place - number * long_month};
}

bool is_open(Moment moment) { return moment == calendar::dawn || moment == calendar::dusk; }

TimeScale::Kind kind_for(const AmountTally& amounts, bool has_dates, bool has_times_of_day) {
  // Beside dates, half a month is a number of days.
  const bool needs_seconds =
      amounts.has_seconds() || has_times_of_day || (has_dates && amounts.has_part_of_a_month());
  if (amounts.has_months() && !needs_seconds) return TimeScale::Kind::long_months;
  return needs_seconds || has_dates ? TimeScale::Kind::seconds : TimeScale::Kind::bare;
}

}  // namespace

std::pair<Exact, Exact> seconds_in_months(Decimal months) {
  if (months == Decimal()) return {0, 0};
  if (months.whole < 0) {
    const auto [fewest, most] = seconds_in_months(decimal(-exact(months)));
    return {-most, -fewest};
  }
  const auto [fewest, most] = calendar::days_in_months(months.whole);
  const Exact day_of_the_rest = Exact{months.fraction} * calendar::seconds_in_a_day;
  return {fewest * exact_day + 28 * day_of_the_rest, most * exact_day + 31 * day_of_the_rest};
}

std::pair<Exact, Exact> range_in_seconds(const Amount& amount) {
  const auto [fewest, most] = seconds_in_months(amount.months);
  return {exact(amount.count) + fewest, exact(amount.count) + most};
}

TimeScale::TimeScale(const NetworkData& network) : has_dates_(network.variables.has_dates()) {
  const auto has_time = [&](Variable date) {
    return calendar::has_time_of_day(network.variables.date(date));
  };
  kind_ = kind_for(network.tally(), has_dates_, std::ranges::any_of(network.variables.dates(), has_time));
}

std::pair<Exact, Exact> TimeScale::range_of(const Amount& amount) const {
  if (kind_ == Kind::long_months) {
    const Exact length = exact(amount.months) * seconds_in_a_long_month;
    return {length, length};
  }
  const Exact count = exact(amount.count);
  if (amount.months == Decimal()) return {count, count};
  const auto [entry, is_new] = known_months_.try_emplace(amount.months);
  if (is_new) entry->second = seconds_in_months(amount.months);
  return {count + entry->second.first, count + entry->second.second};
}

Exact TimeScale::place(Moment moment) const {
  if (kind_ != Kind::long_months || is_open(moment)) return moment * exact_one;
  const std::int64_t month = calendar::month_of(moment);
  return month * long_month + (moment - calendar::nth_month(month).start) * exact_one;
}

Amount TimeScale::amount(Exact length) const {
  if (kind_ != Kind::long_months) return {decimal(length), {}, kind_ == Kind::seconds};
  // Only dates bring in days. Without them, what is left is a decimal of a month.
  const Exact months = has_dates_ ? length / long_month * exact_one : length / seconds_in_a_long_month;
  return {decimal(length - months * seconds_in_a_long_month), decimal(months), true};
}

Amount TimeScale::moment(Exact place) const {
  if (kind_ != Kind::long_months || magnitude(place) == end_of_calendar * exact_one)
    return {decimal(place), {}, true};
  const auto [first, last_day, into] = in_its_month(place);
  const Exact days_in_last_day = (long_month - last_day) / exact_day;
  return {
      decimal(first + (into <= last_day ? into : last_day + (into - last_day) / days_in_last_day)), {}, true};
}

AmountBound TimeScale::moment_bound(Exact place, bool is_strict, bool is_latest) const {
  if (kind_ != Kind::long_months) return {moment(place), is_strict};
  const auto [first, last_day, into] = in_its_month(place);
  if (into <= last_day || last_day + exact_day == long_month) return {moment(place), is_strict};
  return {{decimal(first + last_day + (is_latest ? exact_day : 0)), {}, true}, is_latest};
}

bool TimeScale::may_count_padding(Exact length) const {
  return kind_ == Kind::long_months && has_dates_ && length % long_month != 0;
}

Exact TimeScale::without_padding(Exact length, Exact start) const {
  if (!may_count_padding(length)) return length;
  if (length < 0) return -without_padding(-length, start + length);
  const Exact months = length / long_month * long_month;
  const Exact rest = exact(moment(start + length).count) - exact(moment(start + months).count);
  // The open side of a date lies in no month.
  return rest > 0 && rest < long_month ? months + rest : length;
}

Exact TimeScale::least_without_padding(Exact length) const {
  constexpr Exact most_padding = 3 * exact_day;  // February's
  return length > 0 && may_count_padding(length) ? length - std::min(length % long_month, most_padding)
                                                 : length;
}

ScaleTally::ScaleTally(const NetworkData& network) : network_(&network) {
  for (ConstraintIndex index = 0; index < network.size(); ++index) count(index, 1);
}

bool ScaleTally::sets_the_scale(ConstraintIndex index) const {
  ScaleTally rest = *this;
  rest.drop(index);
  return rest.amounts_.has_months() && rest.kind() != kind();
}

void ScaleTally::count(ConstraintIndex index, int sign) {
  if (const GapData* gap = network_->gap(index))
    sign > 0 ? amounts_.add(gap->amounts) : amounts_.remove(gap->amounts);
  const Variables& variables = network_->variables;
  for (const Variable variable : {network_->constraint(index).from, network_->constraint(index).to}) {
    if (!variables.is_date(variable)) continue;
    dates_ += sign;
    if (calendar::has_time_of_day(variables.date(variable))) times_of_day_ += sign;
  }
}

TimeScale::Kind ScaleTally::kind() const { return kind_for(amounts_, dates_ > 0, times_of_day_ > 0); }

}  // namespace qcn
