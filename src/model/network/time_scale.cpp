#include "model/network/time_scale.hpp"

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

TimeScale::TimeScale(const NetworkData& network) {
  const auto has_time = [](Moment moment) {
    return moment % calendar::seconds_in_a_day != 0 && !is_open(moment);
  };
  bool needs_seconds = network.tally().has_seconds();
  for (const Variable date : network.variables.dates()) {
    has_dates_ = true;
    needs_seconds = needs_seconds || has_time(network.variables.date(date).start) ||
                    has_time(network.variables.date(date).end);
  }
  if (needs_seconds || has_dates_) kind_ = Kind::seconds;
  if (network.tally().has_months() && !needs_seconds) kind_ = Kind::long_months;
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

}  // namespace qcn
