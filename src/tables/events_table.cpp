#include "tables/events_table.hpp"

#include <fmt/core.h>

#include <filesystem>

#include "calendar/date_reader.hpp"
#include "network/time_kinds.hpp"
#include "support/csv_cell.hpp"
#include "support/unicode.hpp"
#include "tables/layout.hpp"
#include "tables/split_row.hpp"

namespace qcn {

struct EventsTable::Header {
  char delimiter;
  std::size_t width;
  std::size_t name;
  std::array<std::optional<std::size_t>, 3> parts;  // by Part
  std::optional<std::size_t> kind;
  std::optional<std::size_t> document;
  std::vector<std::string> cells;

  // Unless it has the column that the user named, it keeps the usual one.
  void choose_document_column(const std::string& named) {
    const auto found = std::ranges::find(
        cells, folded(named), [](const std::string& cell) { return folded(replaced(cell, "\"", "")); });
    if (named == "none") document.reset();
    if (!named.empty() && found != cells.end()) document = found - cells.begin();
  }

  [[nodiscard]] bool uses(std::size_t column) const {
    return column == name || column == kind || column == document ||
           std::ranges::count(parts, std::optional(column)) > 0;
  }

  static std::optional<Header> of_cells(const std::vector<std::string>& cells, char delimiter) {
    const auto place = [&](std::string_view names) -> std::optional<std::size_t> {
      for (const std::string_view wanted : split_words(names)) {
        const auto found = std::ranges::find_if(
            cells, [&](const std::string& cell) { return folded(replaced(cell, "\"", "")) == wanted; });
        if (found != cells.end()) return found - cells.begin();
      }
      return std::nullopt;
    };
    const std::optional<std::size_t> name = place("name event id title");
    std::array parts{place("start startdate starttime begin"), place("end enddate endtime finish"),
                     place("date")};
    if (parts[0] || parts[1]) parts[2].reset();
    if (name && (parts[0] || parts[1] || parts[2]) && !is_header(cells))
      return Header{delimiter, cells.size(), *name, parts, place("kind"), place(document_names), cells};
    return std::nullopt;
  }

  static std::optional<Header> of_line(std::string_view line) {
    for (const char delimiter : std::string_view(",;\t|")) {
      if (auto header = of_cells(split_roughly(line, delimiter), delimiter)) return header;
    }
    return std::nullopt;
  }

  // Titles and comments may stand above it, but no header of links.
  static std::optional<Header> among_first(LineReader& lines) {
    constexpr std::size_t most_lines = 50;
    for (std::size_t count = 0;
         count < most_lines && lines.next_content() && !header_delimiter(lines.line(), TableOf::scores);
         ++count) {
      if (std::optional<Header> header = of_line(lines.line())) return header;
    }
    return std::nullopt;
  }
};

bool EventsTable::starts(LineReader ahead) { return Header::among_first(ahead).has_value(); }

std::optional<std::vector<std::string>> EventsTable::roles_in(const std::vector<std::string>& header,
                                                              const ReadOptions& options) {
  std::optional<Header> places = Header::of_cells(header, ',');
  if (!places || is_header(header, false)) return std::nullopt;
  places->choose_document_column(options.document_column);
  std::vector<std::string> roles(header.size(), "-");
  roles[places->name] = "name";
  if (places->document) roles[*places->document] = "document";
  return roles;
}

EventsTable::EventsTable(LineReader& lines, const ReadOptions& options, Notices& notices)
    : file_(std::filesystem::path(lines.name()).filename()) {
  std::optional<Header> header = Header::among_first(lines);
  if (!header) throw Error({lines.name(), 1, 1}, "a table of events needs a header with name, start and end");
  header->choose_document_column(options.document_column);
  for (std::size_t column = 0; column < header->width; ++column) {
    if (const std::string name = replaced(trimmed(header->cells[column]), "\"", "");
        !header->uses(column) && !name.empty())
      notices.tell(NoticeKind::passed_over, {lines.name()}, "the column {} is not used", in_quotes(name));
  }
  has_documents_ = header->document.has_value();
  while (lines.next()) read_row(lines, *header);
  if (documents_.empty()) events_[documents_.emplace_back()];
  calendar::DateReader reader(options, notices);
  const auto for_each_date = [&](const auto& visit) {
    for (const std::string& document : documents_) {
      for (Event& event : events_[document]) std::ranges::for_each(event.parts, visit);
    }
  };
  for_each_date([&](const DatedPart& each) { reader.look_at(each.text, each.where); });
  for_each_date([&](DatedPart& each) {
    const std::optional<calendar::ParsedDate> date = reader.read(each.text, each.where);
    if (!date)
      throw Error(
          each.where,
          in_quotes(each.text) +
              " is no date that qcn reads; write it as 1789-07-14, 1789-07 or 1789, or leave it blank");
    each.date = *date;
  });
}

void EventsTable::read_row(LineReader& lines, const Header& header) {
  if (std::ranges::none_of(lines.line(), is_digit) && Header::of_line(lines.line()))
    return;  // of two tables pasted together
  std::vector<Cell> cells = split_row(lines, header.delimiter);
  const auto is_blank = [](const Cell& cell) {
    return cell.text.find_first_not_of(" -:") == std::string::npos;
  };
  if (std::ranges::all_of(cells, is_blank) || (cells.size() == 1 && cells[0].text.starts_with('#'))) return;
  const auto place = [&](const Cell& cell) { return Location{lines.name(), cell.line, cell.column}; };
  if (const auto extra =
          std::find_if_not(cells.begin() + static_cast<std::ptrdiff_t>(std::min(header.width, cells.size())),
                           cells.end(), is_blank);
      extra != cells.end())
    throw Error(place(*extra),
                "this row has more cells than the header; put quotes around one that has the delimiter");
  cells.resize(header.width, {"", cells.front().line, 1});
  const auto text = [&](std::optional<std::size_t> column) {
    return column ? std::string(without_formula_guard(trimmed(cells[*column].text))) : "";
  };
  const std::string kind = lower_case(text(header.kind));
  if (text(header.name).empty()) throw Error(place(cells[header.name]), "this event has no name");
  if (!kind.empty() && !is_among(kind, "instant point moment interval period"))
    throw Error(place(cells[*header.kind]), no_such("kind", kind, {"interval", "instant"}));
  Event event{text(header.name), cells.front().line, is_among(kind, "instant point moment")};
  for (const Part part : {Part::start, Part::end, Part::whole}) {
    const std::optional<std::size_t> column = header.parts[static_cast<std::size_t>(part)];
    const std::string date = text(column);
    if (date.empty() || is_among(lower_case(date), "? - na n/a nan nat null none unknown")) continue;
    event.parts.push_back(
        {part, date.substr(date.starts_with('@') ? 1 : 0), place(cells[*column]), cells[*column].span});
  }
  const auto [entry, is_new] = events_.try_emplace(composed(text(header.document)));
  if (is_new) documents_.push_back(entry->first);
  entry->second.push_back(std::move(event));
}

const std::vector<EventsTable::Event>* EventsTable::events_of(const NetworkData& network) const {
  const auto events = events_.find(has_documents_ ? composed(network.name) : "");
  return events == events_.end() ? nullptr : &events->second;
}

void EventsTable::mark_instants(NetworkData& network) const {
  const std::vector<Event>* events = events_of(network);
  if (events == nullptr) return;
  for (const Event& event : *events) {
    if (event.is_instant && network.variables.find(event.name))
      located_at({file_, event.line}, [&] { declare_instant(network, event.name); });
  }
}

void EventsTable::add_to(NetworkData& network, bool is_own_file) const {
  const std::vector<Event>* events = events_of(network);
  if (events == nullptr) return;
  network.events_file = file_;
  for (const Event& event : *events) {
    located_at({file_, event.line}, [&] {
      return event.is_instant ? declare_instant(network, event.name) : network.variables.intern(event.name);
    });
  }
  for (const Event& event : *events) {
    for (const DatedPart& dated : event.parts)
      located_at(dated.where, [&] { add(event, dated, network, is_own_file); });
  }
}

void EventsTable::add(const Event& event, const DatedPart& dated, NetworkData& network,
                      bool is_own_file) const {
  const ConstraintData constraint{.from = network.variables.intern(event.name),
                                  .to = date_variable(network, dated.date.stretch),
                                  .line = static_cast<std::uint32_t>(event.line),
                                  .is_from_events = true};
  // What ends in 1793 may last through its last day. What ends at 15:00 may end on the dot.
  const std::array<std::pair<const char*, const char*>, 3> by_part{
      {{"starts within", "starts equals started-by during finishes overlapped-by"},
       {"ends within", dated.date.has_time ? "meets overlaps starts during"
                                           : "overlaps starts during finished-by equals finishes"},
       {"is within", "starts during finishes equals"}}};
  const auto [verb, relation] = network.variables.is_instant(constraint.from)
                                    ? std::pair("is within", "starts during")
                                    : by_part[static_cast<std::size_t>(dated.part)];
  if (network.texts.size() == network.size())
    network.texts.push_back(fmt::format("{} {} {}", event.name, verb, dated.text));
  if (network.source) network.spans.push_back(is_own_file ? dated.span : Span());
  network.add(constraint, allen_relation(*network.calculus, relation));
}

}  // namespace qcn
