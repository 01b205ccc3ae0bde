#include "files/tables/events_table.hpp"

#include <fmt/format.h>

#include <algorithm>
#include <filesystem>
#include <utility>

#include "base/text/csv_cell.hpp"
#include "base/text/unicode.hpp"
#include "files/dates/date_reader.hpp"
#include "files/tables/event_doubts.hpp"
#include "files/tables/event_rows.hpp"
#include "files/tables/unmatched_events.hpp"
#include "model/network/time_kinds.hpp"

namespace qcn {

EventsTable::EventsTable(LineReader& lines, const ReadOptions& options, Notices& notices)
    : path_(lines.name()) {
  read_event_rows(
      lines, options, notices, [&](EventColumns columns) { take_columns(std::move(columns), notices); },
      [&](const std::vector<Cell>& cells) { take_row(cells, notices); });
  if (documents_.empty()) events_[documents_.emplace_back()];
  read_dates(options, notices);
}

void EventsTable::take_columns(EventColumns columns, Notices& notices) {
  columns_ = std::move(columns);
  for (std::size_t place = 0; place < columns_.header.size(); ++place) {
    const std::string name = replaced(trimmed(columns_.header[place]), "\"", "");
    if (!columns_.has_role(place) && !name.empty() && name != "#")
      notices.tell(NoticeKind::passed_over, {path_}, "the column {} is not used", in_quotes(name));
  }
  if (columns_.certainty == EventColumns::Certainty::no_name_column)
    notices.tell(NoticeKind::assumption, {path_},
                 "the column {} is taken to name the events; call one 'name' to settle it",
                 in_quotes(columns_.header[columns_.names.front()]));
}

void EventsTable::take_row(const std::vector<Cell>& cells, Notices& notices) {
  const auto text = [&](std::optional<std::size_t> place) {
    return place ? std::string(without_formula_guard(trimmed(cells[*place].text))) : "";
  };
  const std::string kind = lower_case(text(columns_.places[EventColumns::kind]));
  if (!kind.empty() && !is_among(kind, "instant point moment interval period") &&
      !std::exchange(has_own_kinds_, true))
    notices.tell(NoticeKind::passed_over, {path_, cells.front().line},
                 "the column 'kind' is not used, since {} is neither interval nor instant", in_quotes(kind));
  Event event{{},
              cells.front().line,
              is_among(kind, "instant point moment"),
              dates_in_row(cells, columns_, path_, notices)};
  if (const auto place = columns_.places[EventColumns::duration]) event.duration = cells[*place];
  if (const auto place = columns_.places[EventColumns::predecessors]) event.predecessors = cells[*place];
  for (const std::size_t place : columns_.names) event.names.push_back(text(place));
  const auto [entry, is_new] = events_.try_emplace(composed(text(columns_.places[EventColumns::document])));
  if (is_new) documents_.push_back(entry->first);
  entry->second.push_back(std::move(event));
}

void EventsTable::read_dates(const ReadOptions& options, Notices& notices) {
  calendar::DateReader reader(options, notices);
  Location where{path_};
  const auto for_each_date = [&](const auto& visit) {
    for (const std::string& document : documents_) {
      for (Event& event : events_[document]) {
        event.is_instant = event.is_instant && !has_own_kinds_;
        for (EventDate& each : event.dates) {
          std::tie(where.line, where.column) = std::pair(each.line, each.column);
          visit(each);
        }
      }
    }
  };
  for_each_date([&](const EventDate& each) { reader.look_at(each.text, where); });
  DateDoubts doubts(path_, notices);
  for_each_date([&](EventDate& each) {
    const std::optional<calendar::ParsedDate> date = reader.read(each.text, where);
    if (!date)
      throw Error(where, in_quotes(each.text) +
                             " is no date that qcn reads; write it as 1789-07-14, July 1789, 1789-1799, c. "
                             "1789 or before 1789, or leave it blank");
    each.date = *date;
    // What is at 14:00 and takes an hour starts then.
    if (each.side == Side::whole && calendar::is_a_moment(date->stretch) &&
        columns_.places[EventColumns::duration])
      each.side = Side::start;
    doubts.look_at(each);
  });
  doubts.end_table();
}

// A column called "Document" or "File" may only cite each row's source.
void EventsTable::tell_of_parted_events(Notices& notices) const {
  if (documents_.size() < 2 || !notices.are_heard()) return;
  TextMap<const std::string*> first_documents;
  for (const std::string& document : documents_) {
    for (const Event& event : events_.at(document)) {
      if (first_documents.try_emplace(event.names.front(), &document).first->second == &document) continue;
      return notices.tell(NoticeKind::remark, {path_, event.line}, advice::choose_the_document_column,
                          "each document is a network of its own, so the rows for {} are not compared; to "
                          "change that, ",
                          in_quotes(event.names.front()));
    }
  }
}

const std::vector<EventsTable::Event>* EventsTable::events_of(const NetworkData& network) const {
  const auto events = events_.find(columns_.places[EventColumns::document] ? composed(network.name) : "");
  return events == events_.end() ? nullptr : &events->second;
}

// Of the columns that could name the events, the first with the most names that the network uses.
std::size_t EventsTable::naming_of(const std::vector<Event>& events, const NetworkData& network) const {
  std::vector<std::ptrdiff_t> matches(columns_.names.size());
  for (std::size_t naming = 0; matches.size() > 1 && naming < matches.size(); ++naming)
    matches[naming] = std::ranges::count_if(
        events, [&](const Event& event) { return network.variables.find(event.names[naming]).has_value(); });
  return static_cast<std::size_t>(std::ranges::max_element(matches) - matches.begin());
}

void EventsTable::mark_instants(NetworkData& network) const {
  const std::vector<Event>* events = events_of(network);
  if (events == nullptr) return;
  const std::size_t naming = naming_of(*events, network);
  for (const Event& event : *events) {
    if (event.is_instant && network.variables.find(event.names[naming]))
      located_at({path_, event.line}, [&] { declare_instant(network, event.names[naming]); });
  }
}

void EventsTable::add_to(NetworkData& network, bool is_own_file, Notices& notices) const {
  const std::vector<Event>* events = events_of(network);
  if (events == nullptr) return;
  network.provenance.events_file = std::filesystem::path(path_).filename();
  const std::size_t naming = naming_of(*events, network);
  std::vector<std::string_view> names;
  for (const Event& event : *events) {
    if (names.emplace_back(event.names[naming]).empty())
      throw Error({path_, event.line, 1}, "this event has no name");
  }
  if (!is_own_file) tell_of_unmatched_events(network, names, path_, notices);
  if (is_own_file && events == &events_.at(documents_.front())) tell_of_parted_events(notices);
  std::vector<Variable> variables;
  std::unordered_map<Variable, std::size_t> first_lines;
  for (const Event& event : *events) {
    const std::string& name = event.names[naming];
    variables.push_back(event.is_instant
                            ? located_at({path_, event.line}, [&] { return declare_instant(network, name); })
                            : network.variables.intern(name));
    if (const auto [first, is_new] = first_lines.try_emplace(variables.back(), event.line); !is_new)
      notices.tell(
          {.kind = NoticeKind::assumption, .where = {path_, event.line}, .other_lines = {first->second}},
          "the name {} is repeated, so its rows are about one event; if they are two, give each a name of "
          "its own",
          in_quotes(name));
  }
  for (std::size_t index = 0; index < events->size(); ++index) {
    const Event& event = (*events)[index];
    for (const EventDate& dated : event.dates)
      add(event.names[naming], variables[index], event.line, dated, network, is_own_file);
  }
  add_plans(*events, variables,
            EventPlans(columns_, path_, is_own_file && network.provenance.source, network, notices));
}

// These come after the dates, whose ids then do not depend on them.
void EventsTable::add_plans(const std::vector<Event>& events, const std::vector<Variable>& variables,
                            EventPlans plans) const {
  for (std::size_t index = 0; columns_.places[EventColumns::predecessors] && index < events.size(); ++index) {
    for (const std::string& name : events[index].names) {
      if (!name.empty()) plans.add_alias(name, variables[index]);
    }
  }
  for (std::size_t index = 0; index < events.size(); ++index) {
    plans.add_duration(variables[index], events[index].duration, events[index].dates);
    plans.add_predecessors(variables[index], events[index].predecessors);
  }
}

void EventsTable::add(const std::string& name, Variable event, std::size_t line, const EventDate& dated,
                      NetworkData& network, bool is_own_file) const {
  const Variable date = located_at({path_, dated.line, dated.column},
                                   [&] { return date_variable(network, dated.date.stretch); });
  // What ends in 1793 may last through its last day. What ends at 15:00 may end on the dot.
  const std::array<std::pair<const char*, const char*>, 3> by_side{
      {{"is within", "starts during finishes equals"},
       {"starts within", "starts equals started-by during finishes overlapped-by"},
       {"ends within", dated.date.has_time ? "meets overlaps starts during"
                                           : "overlaps starts during finished-by equals finishes"}}};
  const auto [verb, relation] = network.variables.is_instant(event)
                                    ? std::pair("is within", "starts during")
                                    : by_side[static_cast<std::size_t>(dated.side)];
  network.add(
      {{event, date}, allen_relation(*network.calculus, relation), {static_cast<std::uint32_t>(line), true}},
      {fmt::format("{} {} {}", name, verb, dated.text),
       is_own_file && network.provenance.source ? dated.span : ByteRange()});
}

}  // namespace qcn
