#include "base/text/date_words.hpp"

#include <fmt/format.h>

#include <algorithm>
#include <optional>

#include "base/text/text.hpp"

namespace qcn {
namespace {

bool is_before_christ(std::string_view date) { return date.starts_with('-') || date.starts_with("0000"); }

// Gives nothing unless the text is a year, a month or a day in ISO's form. A day may have a time after it.
std::optional<std::string> in_words(std::string_view date) {
  if (date == "..") return std::string(date);
  const std::size_t time = std::min(date.find_first_of("T "), date.size());
  const std::size_t sign = date.starts_with('-') ? 1 : 0;
  const std::size_t dash = std::min(date.find('-', sign), time);
  const std::optional<std::uint64_t> year = parse_unsigned(date.substr(sign, dash - sign));
  const std::size_t rest = time - dash;
  if (!year || (rest != 0 && rest != 3 && rest != 6) || (time < date.size() && rest != 6))
    return std::nullopt;
  std::string words = is_before_christ(date) ? fmt::format("{} BC", *year + 1) : fmt::format("AD {}", *year);
  if (rest == 0) return words;
  const std::uint64_t month = parse_unsigned(date.substr(dash + 1, 2)).value_or(0);
  if (month < 1 || month > 12) return std::nullopt;
  words = fmt::format("{} {}", month_names[month - 1], words);
  if (rest == 6) words = fmt::format("{} {}", parse_unsigned(date.substr(dash + 4, 2)).value_or(0), words);
  return time < date.size() ? fmt::format("{} {}", words, date.substr(time + 1)) : words;
}

// `needs_words` is asked of the first date that is not open.
std::string in_words_if(bool (*needs_words)(std::string_view), std::string_view iso_date) {
  const std::size_t slash = std::min(iso_date.find('/'), iso_date.size());
  const std::string_view first = iso_date.substr(0, slash);
  const std::string_view last = iso_date.substr(slash == iso_date.size() ? 0 : slash + 1);
  if (!needs_words(first == ".." ? last : first)) return std::string(iso_date);
  const std::optional<std::string> start = in_words(first);
  const std::optional<std::string> end = in_words(last);
  if (!start || !end || (slash < iso_date.size() && last.size() < 4 && last != ".."))
    return std::string(iso_date);
  if (first == "..") return "until " + *end;
  if (last == "..") return "from " + *start;
  return slash == iso_date.size() ? *start : *start + " to " + *end;
}

}  // namespace

std::string with_eras(std::string_view iso_date) { return in_words_if(is_before_christ, iso_date); }

std::string with_eras_until_1000(std::string_view iso_date) {
  return in_words_if([](std::string_view date) { return date.starts_with('-') || date.starts_with('0'); },
                     iso_date);
}

std::string date_name_with_eras(std::string_view name) {
  return name.starts_with('@') ? "@" + with_eras(name.substr(1)) : with_eras(name);
}

}  // namespace qcn
