#include "files/tables/event_columns.hpp"

#include <fmt/format.h>

#include <algorithm>
#include <string_view>
#include <utility>

#include "base/text/text.hpp"
#include "files/dates/amount_reader.hpp"
#include "files/tables/columns.hpp"
#include "files/vocabulary/relation_names.hpp"
#include "model/calculus/builtin.hpp"

namespace qcn {
namespace {

using Names = std::vector<std::string>;
using Column = EventColumns;

// Each list has the likeliest word first. A header with one of qcn's own words for a name and one for a date
// is a header of events, unless it also names the two variables of a link.
constexpr std::string_view own_name_words = "name event id title";
constexpr std::string_view other_name_words =
    "eventname taskname taskid fullname task activity label headline subject summary person period phase "
    "milestone "
    "item description";
constexpr std::string_view own_date_words = "start startdate starttime begin end enddate endtime finish date";
constexpr std::array<std::string_view, EventColumns::role_count> words_by_role{
    "start startdate begin begindate datestart startyear yearstart startdatetime started beginning starts "
    "begins born birth birthdate dateofbirth birthyear from datefrom fromdate yearfrom",
    "end enddate finish finishdate dateend endyear yearend enddatetime ended finished stop stopdate ends "
    "finishes died death deathdate dateofdeath deathyear to until dateto todate yearto",
    "date eventdate dates datetime timestamp year years when",
    "starttime begintime",
    "endtime finishtime stoptime",
    "time",
    "kind",
    document_names,
    "duration lasts",
    "predecessors predecessor after dependson dependencies immediatepredecessors immediatepredecessor "
    "precededby"};

bool has_any(const Names& names, std::string_view words) { return !places_of(names, words).empty(); }

// Could these cells as well be a row of a table of links, or the header of a table of scores?
bool could_be_about_links(const Names& names, const EventColumns& columns) {
  const bool has_both_ends = columns.places[Column::start] && columns.places[Column::end];
  for (std::size_t place = 0; place < names.size(); ++place) {
    const std::string& name = names[place];
    if (columns.has_role(place) && (has_both_ends || !is_among(name, "starts begins ends finishes from to")))
      continue;
    if (is_among(name, "from to relation score probability confidence") || name.ends_with("before") ||
        meaning_of(columns.header[place], *builtin_calculus("allen")))
      return true;
  }
  return false;
}

bool says_when(const EventColumns& columns) {
  return columns.has_dates() || columns.places[Column::duration] || columns.places[Column::predecessors];
}

// Finds a header such as "Duration (days)" or "duration_in_min".
void find_duration_with_unit(const Names& names, EventColumns& columns) {
  for (std::size_t place = 0; place < names.size() && !columns.places[Column::duration]; ++place) {
    if (!names[place].starts_with("duration")) continue;
    std::string unit = lower_case(columns.header[place]);
    std::erase_if(unit, [](char c) { return !is_letter(c); });
    unit.erase(0, std::string_view(unit.starts_with("durationin") ? "durationin" : "duration").size());
    // With no dates, a plan is its durations, so one in an unknown unit is refused at its first cell.
    if (!is_time_unit(unit) && (columns.has_dates() || !columns.places[Column::predecessors])) continue;
    columns.places[Column::duration] = place;
    columns.unit = unit;
  }
}

}  // namespace

bool EventColumns::has_dates() const {
  return std::any_of(places.begin(), places.begin() + time,
                     [](const auto& place) { return place.has_value(); });
}

bool EventColumns::has_role(std::size_t place) const {
  return std::ranges::count(names, place) > 0 || std::ranges::count(places, std::optional(place)) > 0;
}

std::optional<EventColumns> event_columns_named(const Names& header, const ReadOptions& options) {
  const Names names = plain_names(header);
  EventColumns columns{header};
  for (std::size_t role = 0; role < Column::role_count; ++role) {
    if (const std::vector<std::size_t> found = places_of(names, words_by_role[role]); !found.empty())
      columns.places[role] = found.front();
  }
  find_duration_with_unit(names, columns);
  if (!says_when(columns) || is_header(header)) return std::nullopt;
  if (options.document_column == "none") columns.places[Column::document].reset();
  // If this table lacks the column of documents that the user named, it keeps the usual one.
  if (const auto named = places_of(names, plain_names({options.document_column}).front()); !named.empty())
    columns.places[Column::document] = named.front();
  columns.names = places_of(names, fmt::format("{} {}", own_name_words, other_name_words));
  if (columns.names.size() > 1) std::erase(columns.names, columns.places[Column::document]);
  if (has_any(names, own_name_words) && has_any(names, own_date_words) && !is_header(header, false))
    return columns;
  if (could_be_about_links(names, columns) ||
      (columns.names.empty() && !columns.has_dates() && !columns.places[Column::duration]))
    return std::nullopt;
  columns.certainty =
      columns.names.empty() ? EventColumns::Certainty::no_name_column : EventColumns::Certainty::usual_names;
  for (std::size_t place = 0; columns.names.empty() && place < names.size(); ++place) {
    if (std::ranges::any_of(names[place], is_digit)) return std::nullopt;
    if (!columns.has_role(place) && !names[place].empty() && !is_among(names[place], "no no. nr index"))
      columns.names.push_back(place);
  }
  return columns.names.empty() ? std::nullopt : std::optional(columns);
}

bool lists_event_columns(const ReadOptions& options) {
  return has_any(plain_names(options.columns), "name start end date");
}

EventColumns event_columns_listed(const ReadOptions& options) {
  const Names roles{"start", "end",      "date",     "start-time", "end-time", "time",
                    "kind",  "document", "duration", "after",      "name"};
  const Names plain_roles = plain_names(roles);
  EventColumns columns{Names(options.columns.size())};
  std::array<std::optional<std::size_t>, Column::role_count + 1> places;
  for (std::size_t place = 0; place < options.columns.size(); ++place) {
    const std::string name = folded(options.columns[place]);
    if (name.empty()) continue;
    const auto role = std::ranges::find(plain_roles, name);
    if (role == plain_roles.end()) throw Error(no_such("column of events", options.columns[place], roles));
    if (std::exchange(places[static_cast<std::size_t>(role - plain_roles.begin())], place))
      throw Error("the list of columns has " + in_quotes(name) + " twice");
  }
  std::copy_n(places.begin(), Column::role_count, columns.places.begin());
  if (!places.back() || !says_when(columns))
    throw Error("the list of an event's columns needs name, and start, end, date, duration or after");
  columns.names = {*places.back()};
  if (options.document_column == "none") columns.places[Column::document].reset();
  return columns;
}

}  // namespace qcn
