#include "base/system/read_settings.hpp"

#include <fmt/format.h>

#include <algorithm>
#include <ranges>

#include "base/text/text.hpp"

namespace qcn {
namespace {

template <class Value>
auto stored_in(Value ReadOptions::*field) {
  return [field](ReadOptions& options, const std::string& value) {
    if constexpr (std::is_same_v<Value, bool>) {
      options.*field = true;
    } else {
      options.*field = value;
    }
  };
}

void set_names(ReadOptions& options, const std::string& style) {
  if (style == "upper" || style == "alspaugh") {
    options.capitals = style == "upper" ? Capitals::upper : Capitals::alspaugh;
  } else {
    options.names = style == "dense" ? RelationNames::dense : RelationNames::timeml;
  }
}

void set_columns(ReadOptions& options, const std::string& list) {
  for (const auto name : list | std::views::split(','))
    options.columns.emplace_back(name.begin(), name.end());
}

void set_during(ReadOptions& options, const std::string& meaning) {
  options.timeml_during = meaning == "during" ? TimemlDuring::during : TimemlDuring::equals;
}

void set_date_order(ReadOptions& options, const std::string& order) {
  options.date_order = order == "dmy" ? DateOrder::day_first : DateOrder::month_first;
}

void set_circa(ReadOptions& options, const std::string& count) {
  constexpr unsigned most = 100'000;
  const std::optional<std::uint64_t> number = parse_unsigned(count);
  if (!number || *number > most)
    throw Error(fmt::format("circa is a whole number from 0 to {}, not {}", most, in_quotes(count)));
  options.circa = static_cast<unsigned>(*number);
}

}  // namespace

void ReadSetting::set(ReadOptions& options, const std::string& value) const {
  if (!choices.empty() && std::ranges::count(choices, value) == 0) throw Error(no_such(name, value, choices));
  apply(options, value);
}

std::vector<ReadSetting> read_settings() {
  return {{"strict",
           "",
           "refuse input where a notice would tell of an assumption, or of something passed over",
           {},
           stored_in(&ReadOptions::strict)},
          {"format", "FORMAT", "of the input, if not as detected", readable_formats(),
           stored_in(&ReadOptions::format)},
          {"names",
           "STYLE",
           "where conventions differ: D M O S F P as d m o s f p or as their converses; TimeBank-Dense's "
           "letters; TimeML's DURING",
           {"upper", "alspaugh", "dense", "timeml"},
           set_names},
          {"columns",
           "LIST",
           "a table's columns in order: from, relation, to, weight, group and hard, or for events name, "
           "start, end, date, duration, after and kind; document; and - for one to pass over (default: by "
           "the header)",
           {},
           set_columns},
          {"document-column",
           "NAME|none",
           "makes one network of each value (default: document, doc, doc_id or file)",
           {},
           stored_in(&ReadOptions::document_column)},
          {"encoding",
           "NAME",
           "of the input, such as cp1251 or shift_jis (default: as detected)",
           {},
           stored_in(&ReadOptions::encoding)},
          {"timeml-during",
           "RELATION",
           "what TimeML's DURING means (default: equals)",
           {"equals", "during"},
           set_during},
          {"dates",
           "",
           "also count dates with no @: names that are dates, TIMEX3 values and OWL-Time's positions",
           {},
           stored_in(&ReadOptions::dates)},
          {"events",
           "FILE",
           "a table of events with name, start, end and optionally kind",
           {},
           stored_in(&ReadOptions::events)},
          {"date-order",
           "ORDER",
           "of a date such as 03/04/2020 (default: as the other dates show)",
           {"dmy", "mdy"},
           set_date_order},
          {"circa",
           "N",
           "how many of its own unit a date such as c. 1450 may be off (default: 10)",
           {},
           set_circa}};
}

}  // namespace qcn
