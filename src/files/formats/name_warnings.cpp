#include "files/formats/name_warnings.hpp"

#include <fmt/format.h>

#include <algorithm>
#include <ranges>

#include "base/calendar/clock_time.hpp"
#include "base/errors/advice.hpp"
#include "base/text/qcn_spelling.hpp"
#include "base/text/unicode.hpp"
#include "files/dates/date_forms.hpp"
#include "files/typed/amounts.hpp"

namespace qcn {
namespace {

// By variable: the first line that mentions it, or 0.
std::vector<std::uint32_t> first_lines(const NetworkData& network) {
  std::vector<std::uint32_t> lines(network.variables.size());
  for (ConstraintIndex index = network.size(); index-- > 0;)
    lines[network.constraint(index).from] = lines[network.constraint(index).to] = network.line(index);
  return lines;
}

// A name looks garbled if it has three characters in a row from the upper half of Windows-1252, and none from
// beyond that code page.
bool looks_garbled(std::string_view name) {
  unsigned run = 0;
  unsigned longest = 0;
  while (const auto character = first_character(name)) {
    const char32_t code = character->code;
    if (code > 0x2122 || (code > 0x2DC && code < 0x2013)) return false;
    longest = std::max(longest, run = code < 0x80 || code == U'«' || code == U'»' ? 0 : run + 1);
    name.remove_prefix(character->length);
  }
  return longest >= 3;
}

bool is_quoted(const TimeMarks& marks, Variable variable) {
  return variable < marks.is_quoted.size() && marks.is_quoted[variable];
}

// Says what else the name may have been meant as, and how to write that. It is empty for most names.
std::string_view doubt_about(const std::string& name) {
  if (name.size() > 1 && (name.ends_with('?') || name.ends_with('!')))
    return "its last mark is part of it, and says nothing of the statement";
  if (name.starts_with('@'))
    return name.size() > 2 && calendar::is_blank_date(name.substr(1))
               ? "a date that is not known says nothing, so leave the statement out"
               : "";
  if (name.ends_with("thing") && is_among(lower_case(name), "nothing everything anything"))
    return "a statement is about two events, and says nothing of the others";
  // A name that starts with a word can be a date only if it ends in a year, as "March 1933" does.
  const bool has_figure =
      is_digit(name.front()) ||
      (name.size() > 4 && is_like_a_year(trimmed(std::string_view(name).substr(name.size() - 4))) &&
       name.find_first_of(" .") != std::string::npos);
  if ((!has_figure && !name.starts_with('P')) || parse_unsigned(name)) return "";
  if (calendar::is_clock_time(name)) return "a time needs @ and its day, as in @2024-05-03T18:00";
  if (is_amount(name)) return "an amount is written as in 'a lasts 40min'";
  if (!has_figure) return "";
  // Full dates in ISO's form get a notice only where they would change the verdict.
  const calendar::DateReadings readings = calendar::date_readings(name);
  const bool is_iso_day = name.size() >= 10 && name[4] == '-' && name[7] == '-';
  return readings.all.empty() || is_iso_day ? "" : "a date needs @ before it";
}

}  // namespace

void warn_of_similar_names(const NetworkData& network, const std::string& file, Notices& notices) {
  if (!notices.are_heard() || network.variables.are_numbered()) return;
  const std::vector<std::uint32_t> lines = first_lines(network);
  std::vector<std::string> plain_names;
  NameIndex by_plain_name;
  for (Variable variable = 0; variable < network.variables.size(); ++variable) {
    const std::string name = network.variables.name(variable);
    std::string plain =
        std::ranges::all_of(name, is_ascii) ? lower_case(name) : replaced(case_folded(name), "’", "'");
    std::erase_if(plain, [](char c) { return is_space(c) || c == '\n'; });
    const std::optional<Variable> first = by_plain_name.find(plain, plain_names);
    if (!first) by_plain_name.add(plain, variable);
    plain_names.push_back(std::move(plain));
    // Two spellings of a date are the same date anyway.
    if (!first || (network.variables.is_date(variable) && network.variables.is_date(*first))) continue;
    notices.tell(NoticeKind::assumption, {file, lines[variable]},
                 "{} and {} differ only in case or spacing, but are two variables",
                 in_quotes(network.variables.name(variable)), in_quotes(network.variables.name(*first)));
  }
}

void refuse_garbled_names(const NetworkData& network, const std::string& file) {
  for (Variable variable = network.variables.numbered_count(); variable < network.variables.size();
       ++variable) {
    const std::string name = network.variables.name(variable);
    if (!looks_garbled(name)) continue;
    throw Error(advised(
        {file, first_lines(network)[variable]},
        fmt::format("the file is not UTF-8, and in Windows-1252 this name would be {}; ", in_quotes(name)),
        advice::name_the_encoding));
  }
}

std::vector<Variable> bare_years(const NetworkData& network, const TimeMarks& marks) {
  std::vector<Variable> years;
  bool has_other_names = false;
  for (Variable variable = 0; variable < network.variables.size(); ++variable) {
    const std::string name = network.variables.name(variable);
    has_other_names = has_other_names || !parse_unsigned(name);
    if (is_like_a_year(name) && !is_quoted(marks, variable) &&
        network.variables.kind(variable) == TimeKind::interval)
      years.push_back(variable);
  }
  return has_other_names ? years : std::vector<Variable>();
}

void warn_of_misleading_names(const NetworkData& network, const TimeMarks& marks, Naming naming,
                              const std::string& file, Notices& notices) {
  if (!notices.are_heard() || !network.calculus->has_endpoints()) return;
  const std::vector<std::uint32_t> lines = first_lines(network);
  constexpr NoticeKind kind = NoticeKind::assumption;
  for (const Variable year : bare_years(network, marks)) {
    const std::string name = network.variables.name(year);
    if (naming == Naming::typed) {
      notices.tell(kind, {file, lines[year]}, advice::count_the_dates,
                   "{0} is just a name; write @{0} for the year, or if all such are years, ", name);
    } else if (name.size() == 4 && name < "2100") {
      notices.tell(kind, {file, lines[year]}, "{0} is just a name; write @{0} for the year", name);
    }
  }
  for (Variable variable = 0; variable < network.variables.size(); ++variable) {
    if (network.variables.is_date(variable) || is_quoted(marks, variable)) continue;
    const std::string name = network.variables.name(variable);
    if (const std::string_view doubt = doubt_about(name); !doubt.empty())
      notices.tell(kind, {file, lines[variable]}, "{} is just a name; {}", in_quotes(name), doubt);
  }
}

}  // namespace qcn
