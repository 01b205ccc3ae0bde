#include "library/results/range_text.hpp"

#include <fmt/core.h>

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

std::string exact_moment(Moment moment) { return with_eras(iso_moment(moment)); }

std::string window_as_text(const Window& window) {
  if (window.earliest && window.latest) {
    const Stretch between{window.earliest->moment, window.latest->moment};
    if (exact_moment(between.start) == exact_moment(between.end)) return "at " + exact_moment(between.start);
    if (!as_age(between.start)) return "within " + with_eras(format_date(between));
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

std::string brief_moment(Moment moment) {
  std::string text = iso_moment(moment);
  for (const std::string_view first : {" 00:00", "-01", "-01"}) {
    if (!text.ends_with(first)) break;
    text.erase(text.rfind(first));
  }
  return with_eras(text);
}

std::string shown_name(const Network& network, Variable variable, bool is_quoted) {
  const std::string name = network.variable_name(variable);
  if (network.kind(variable) == TimeKind::date && name.starts_with('@'))
    return printable(date_name_with_eras(name));
  return is_quoted ? qcn_name(name, false) : name;
}

}  // namespace qcn
