#include "library/page/round_times.hpp"

#include <fmt/format.h>

#include <algorithm>
#include <chrono>
#include <cmath>
#include <cstdint>

#include "base/text/amount_words.hpp"
#include "base/text/date_words.hpp"
#include "qcn/when.hpp"

namespace qcn {
namespace {

constexpr double mean_month = seconds_in_a_mean_month;
constexpr double mean_year = 12 * mean_month;

void add_decimal_steps(std::vector<TickStep>& steps, int lowest, int highest, double length,
                       const std::string& unit) {
  for (int power = lowest; power <= highest; ++power) {
    for (const double digit : {1, 2, 5}) steps.push_back({digit * std::pow(10, power), length, unit});
  }
}

// The sum turns -0 into 0.
std::string figure_of(double number) { return fmt::format("{:.12g}", number + 0.0); }

// Months count from the January of ISO's year 0. Beyond the standard library's calendar, the mean month will
// do.
double start_of_month(double month) {
  namespace chrono = std::chrono;
  const double year = std::floor(month / 12);
  if (std::abs(year) > 30'000) return (month - 1970 * 12) * mean_month;
  const chrono::sys_days first(chrono::year(static_cast<int>(year)) /
                               chrono::month(static_cast<unsigned>(month - 12 * year) + 1) / 1);
  return static_cast<double>(chrono::seconds(first.time_since_epoch()).count());
}

std::string year_label(double year) {
  return year < 1 ? figure_of(1 - year) + " BC" : (year < 1000 ? "AD " : "") + figure_of(year);
}

// Geologists count back from 1950.
bool counts_ages(Period period, const TickStep& step) {
  return step.length() >= 1e4 * mean_year && period.from < -1e4 * mean_year;
}

RoundTime age_at(double years_back, Period period) {
  const bool in_millions = period.from < -2e6 * mean_year;
  return {-(years_back + 20) * mean_year,
          figure_of(years_back / (in_millions ? 1e6 : 1e3)) + (in_millions ? " Ma" : " ka")};
}

RoundTime date_at(double multiple, const TickStep& step) {
  if (step.unit == "years") {
    const double year = multiple + (multiple <= 0 && step.count > 1 ? 1 : 0);
    return {start_of_month(12 * year), year_label(year)};
  }
  if (step.unit == "months") {
    const double year = std::floor(multiple / 12);
    return {start_of_month(multiple),
            std::string(month_names[static_cast<std::size_t>(multiple - 12 * year)].substr(0, 3)),
            year_label(year)};
  }
  const double time = multiple * step.unit_length;
  const std::string moment = format_moment(static_cast<Moment>(time));
  const std::string day = with_eras(moment.substr(0, moment.find('T')));
  if (step.unit == "days") return {time, day};
  return {time, moment.substr(moment.find('T') + 1, step.unit == "seconds" ? 8 : 5), day};
}

}  // namespace

std::vector<TickStep> tick_steps(Scale scale) {
  std::vector<TickStep> steps;
  if (scale != Scale::calendar)
    add_decimal_steps(steps, -9, scale == Scale::bare ? 18 : -1, 1, scale == Scale::bare ? "" : "seconds");
  if (scale == Scale::bare) return steps;
  const auto add = [&](double length, const char* unit, std::initializer_list<double> counts) {
    for (const double count : counts) steps.push_back({count, length, unit});
  };
  add(1, "seconds", {1, 2, 5, 10, 15, 30});
  add(60, "minutes", {1, 2, 5, 10, 15, 30});
  add(3600, "hours", {1, 2, 3, 6, 12});
  add(86'400, "days", {1, 2, 7, 14});
  add(mean_month, "months", {1, 2, 3, 6});
  add_decimal_steps(steps, 0, 10, mean_year, "years");
  return steps;
}

std::vector<RoundTime> round_times(Period period, const TickStep& step, Scale scale) {
  constexpr int most_times = 50;
  const bool is_age = scale == Scale::calendar && counts_ages(period, step);
  const bool is_from_year_0 = scale == Scale::calendar && step.unit_length >= mean_month;
  const double zero = is_age ? -20 * mean_year : is_from_year_0 ? -1970 * mean_year : 0;
  const double first = std::floor((period.from - zero) / step.length()) - 1;
  std::vector<RoundTime> times;
  for (int index = 0; index < most_times; ++index) {
    const double multiple = (first + index) * step.count;
    if (is_age && multiple > 0) break;
    RoundTime round = is_age ? age_at(-multiple, period)
                      : scale == Scale::calendar
                          ? date_at(multiple, step)
                          : RoundTime{multiple * step.unit_length, figure_of(multiple)};
    if (round.time > period.to) break;
    if (round.time >= period.from) times.push_back(std::move(round));
  }
  return times;
}

}  // namespace qcn
