#include "library/results/range_text.hpp"

#include <fmt/format.h>

#include <vector>

#include "base/text/amount_words.hpp"
#include "base/text/date_words.hpp"
#include "base/text/qcn_spelling.hpp"
#include "base/text/text.hpp"

namespace qcn {
namespace {

// From 100,000 years back, a moment is given as geologists give it: in millions of years before 1950.
std::optional<std::string> as_age(Moment moment) {
  constexpr double seconds_in_a_year = 365.2425 * 86'400;
  const double millions = (-static_cast<double>(moment) / seconds_in_a_year - 20) / 1e6;
  return millions < 0.1 ? std::nullopt : std::optional(fmt::format("{:.5g} Ma", millions));
}

// A bare year would read as the whole year, so a bound has its day and time.
std::string iso_moment(Moment moment) {
  if (const std::optional<std::string> age = as_age(moment)) return *age;
  std::string text = replaced(format_moment(moment), "T", " ");
  return text.ends_with(":00") ? text.substr(0, text.size() - 3) : text;
}

std::string exact_moment(Moment moment) { return with_eras_until_1000(iso_moment(moment)); }

std::string window_as_text(const Window& window) {
  if (window.earliest && window.latest) {
    const Stretch between{window.earliest->moment, window.latest->moment};
    if (exact_moment(between.start) == exact_moment(between.end)) return "at " + exact_moment(between.start);
    if (!as_age(between.start)) return "within " + with_eras_until_1000(format_date(between));
  }
  std::vector<std::string> bounds;
  if (window.earliest)
    bounds.push_back((window.earliest->is_strict ? "after " : "at or after ") +
                     exact_moment(window.earliest->moment));
  if (window.latest)
    bounds.push_back((window.latest->is_strict ? "before " : "at or before ") +
                     exact_moment(window.latest->moment));
  return bounds.empty() ? "at any time" : joined(bounds, " and ");
}

}  // namespace

std::string range_as_text(const Range& range, TimeKind kind) {
  if (range.start == Window() && range.end == Window()) return "is not tied to any date";
  if (kind == TimeKind::instant) return "happens " + window_as_text(range.start);
  const std::string start = window_as_text(range.start);
  const std::string end = window_as_text(range.end);
  return start == end ? "lies " + start : "starts " + start + "; ends " + end;
}

Measures measures_at(const WhenResult& result, std::size_t index) {
  if (!result.measures.empty()) return result.measures[index];
  return {amounts_of(result.ranges[index].start), amounts_of(result.ranges[index].end)};
}

std::string range_as_text(const Network& network, const WhenResult& result, std::size_t index) {
  const Range& range = result.ranges[index];
  const TimeKind kind = network.kind(range.variable);
  if (!result.from && (result.measures.empty() || !network.has_gaps())) return range_as_text(range, kind);
  const auto& [start, end, length] = result.measures[index];
  const auto offset = [&](const AmountRange& amounts) {
    if (!amounts.least && !amounts.most) return std::string("at any time");
    if (amounts.least == amounts.most && is_zero(amounts.least->amount)) return std::string("then");
    const bool is_before = !amounts.least || (amounts.most && in_seconds(amounts.most->amount) <= Decimal());
    return is_before ? format_amounts(negated(amounts)) + " before" : format_amounts(amounts) + " after";
  };
  std::vector<std::string> parts;
  if (!result.from && (range.start != Window() || range.end != Window() || kind == TimeKind::instant))
    parts.push_back(range_as_text(range, kind));
  if (result.from)
    parts.push_back(kind == TimeKind::instant ? "happens " + offset(start)
                                              : "starts " + offset(start) + "; ends " + offset(end));
  AmountRange said = length;
  if (said.least && is_zero(said.least->amount)) said.least.reset();
  if (kind != TimeKind::instant && (said.least || said.most))
    parts.push_back("lasts " + format_amounts(said));
  return parts.empty() ? "is not tied to any date" : joined(parts, "; ");
}

std::optional<std::string> format_exact_moment(Decimal seconds) {
  if (std::abs(seconds.whole) >= end_of_calendar) return std::nullopt;
  return format_moment(seconds.whole) + format_decimal({0, seconds.fraction}).substr(1);
}

std::string time_as_text(const Amount& time, bool is_moment) {
  if (!is_moment) return format_amount(time);
  const std::optional<std::string> exact = format_exact_moment(time.count);
  return !exact                     ? ".."
         : time.count.fraction == 0 ? exact_moment(time.count.whole)
                                    : with_eras_until_1000(replaced(*exact, "T", " "));
}

std::string brief_moment(Moment moment) {
  std::string text = iso_moment(moment);
  for (const std::string_view first : {" 00:00", "-01", "-01"}) {
    if (!text.ends_with(first)) break;
    text.erase(text.rfind(first));
  }
  return with_eras_until_1000(text);
}

bool has_dates(const Network& network) {
  for (Variable variable = 0; variable < network.variable_count(); ++variable) {
    if (network.kind(variable) == TimeKind::date) return true;
  }
  return false;
}

std::string shown_name(const Network& network, Variable variable, bool is_quoted) {
  const std::string name = network.variable_name(variable);
  if (network.kind(variable) == TimeKind::date && name.starts_with('@'))
    return printable(date_name_with_eras(name));
  return is_quoted ? qcn_name(name, false) : name;
}

}  // namespace qcn
