#include "files/rdf/owl_descriptions.hpp"

#include <fmt/format.h>

#include <algorithm>
#include <array>
#include <cmath>

#include "base/calendar/iso_date.hpp"
#include "base/text/date_words.hpp"
#include "files/rdf/rdf_relations.hpp"

namespace qcn {
namespace {

using Parts = TextMap<std::string>;

std::string part_of(const Parts& parts, std::string_view name) {
  const auto found = parts.find(name);
  return found == parts.end() ? "" : found->second;
}

std::optional<calendar::ParsedDate> numbered_date(double number, const std::string& system) {
  // Geologists count years back from 1950.
  constexpr std::int64_t present = 1950;
  constexpr std::array<std::pair<std::string_view, double>, 4> ages{
      {{"ga", 1e9}, {"ma chronometricgeologictime", 1e6}, {"ka", 1e3}, {"bp before_present", 1}}};
  for (const auto& [names, years] : ages) {
    if (is_among(system, names))
      return calendar::ParsedDate{
          .stretch = calendar::years(present - std::llround(std::clamp(number * years, -1e12, 1e12))),
          .offset = 0};
  }
  if (!is_among(system, "unix_time unixtime") || std::abs(number) > 1e15) return std::nullopt;
  const auto second = static_cast<Moment>(std::floor(number));
  return calendar::ParsedDate{{second, second + 1}, true, true, 0};
}

// The digits of a plain number, or of a month or a day as XML Schema writes them: "--05" and "---12". The
// result is empty if the part is missing.
std::string number_in(const std::string& part) {
  const std::size_t first = std::min(part.find_first_not_of('-'), part.size());
  const std::string digits = part.substr(first, part.find_first_not_of("0123456789", first) - first);
  return digits.size() == 1 ? "0" + digits : digits;
}

// Writes the description in ISO 8601, down to its unit or to the first part that it lacks.
std::string calendar_text(const Parts& parts) {
  const std::string year = part_of(parts, "year");
  const std::string digits = number_in(year);
  if (digits.empty()) return "";
  std::string text = fmt::format("{}{:0>4}",
                                 year.starts_with('-') ? "-"
                                 : digits.size() > 4   ? "+"
                                                       : "",
                                 digits);
  const std::string unit = part_of(parts, "unitType");
  std::string month = number_in(part_of(parts, "month"));
  const auto* named = std::ranges::find(month_names, part_of(parts, "monthOfYear"), lower_case);
  if (month.empty() && named != month_names.end())
    month = fmt::format("{:02}", named - month_names.begin() + 1);
  if (unit == "unitweek")
    return parts.contains("week") ? text + "-W" + number_in(part_of(parts, "week")) : text;
  const std::array<std::array<std::string, 3>, 5> finer{
      {{"unityear", "-", month},
       {"unitmonth", "-", number_in(part_of(parts, "day"))},
       {"unitday", "T", number_in(part_of(parts, "hour"))},
       {"unithour", ":", number_in(part_of(parts, "minute"))},
       {"unitminute", ":", number_in(part_of(parts, "second"))}}};
  for (const auto& [coarser, mark, number] : finer) {
    if (unit == coarser || number.empty()) break;
    text += mark + number;
  }
  return text;
}

// Is the date given at least as finely as its unit?
bool is_whole_unit(const calendar::ParsedDate& date, const std::string& unit) {
  constexpr Moment day = calendar::seconds_in_a_day;
  constexpr std::array<std::pair<std::string_view, Moment>, 7> longest{{{"unityear", 366 * day},
                                                                        {"unitmonth", 31 * day},
                                                                        {"unitweek", 7 * day},
                                                                        {"unitday", day},
                                                                        {"unithour", 3600},
                                                                        {"unitminute", 60},
                                                                        {"unitsecond", 1}}};
  return std::ranges::any_of(longest, [&](const auto& each) {
    return unit == each.first && date.stretch.end - date.stretch.start <= each.second;
  });
}

}  // namespace

bool OwlDescriptions::take(const Triple& triple, std::string_view name) {
  if (!is_among(name,
                "numericPosition hasTRS unitType year month monthOfYear week day dayOfYear hour minute "
                "second timeZone"))
    return false;
  Description& description = descriptions_[triple.subject.iri];
  description.parts[std::string(name)] = triple.object.iri.empty()
                                             ? std::string(trimmed(triple.object.written))
                                             : lower_case(term_of(triple.object.iri).name);
  if (name == "year" || name == "numericPosition") description.span = triple.object_token;
  return true;
}

std::optional<OwlDescriptions::Date> OwlDescriptions::date_of(const std::string& resource) const {
  const auto found = descriptions_.find(resource);
  if (found == descriptions_.end()) return std::nullopt;
  const auto& [parts, span] = found->second;
  const std::string system = part_of(parts, "hasTRS");
  const std::string unit = part_of(parts, "unitType");
  std::optional<calendar::ParsedDate> date;
  if (const std::optional<double> number = parse_number(part_of(parts, "numericPosition"))) {
    date = numbered_date(*number, system);
  } else if (system.empty() || system.starts_with("gregorian")) {
    date = calendar::parse_iso_date(calendar_text(parts));
  }
  // A decade or a century gives no date, since it goes on past the year that stands for it.
  if (!date || is_among(unit, "unitdecade unitcentury unitmillenium unitmillennium")) return std::nullopt;
  // A zone may be a resource of any vocabulary, so its offset is not known. The date is widened by the most
  // that any zone is from UTC.
  constexpr Moment widest_offset = 14 * 3600;
  if (parts.contains("timeZone") && !is_among(part_of(parts, "timeZone"), "utc gmt z"))
    return Date{{{date->stretch.start - widest_offset, date->stretch.end + widest_offset}, true, true, 0},
                false,
                span};
  return Date{*date, is_whole_unit(*date, unit), span};
}

}  // namespace qcn
