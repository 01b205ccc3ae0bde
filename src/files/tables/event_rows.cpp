#include "files/tables/event_rows.hpp"

#include <fmt/format.h>

#include <algorithm>
#include <optional>

#include "base/input/json_reader.hpp"
#include "files/dates/amount_reader.hpp"
#include "files/dates/date_forms.hpp"
#include "files/tables/layout.hpp"
#include "files/tables/split_row.hpp"
#include "model/calculus/builtin.hpp"

namespace qcn {
namespace {

using nlohmann::json;
using Visit = std::function<void(const std::vector<Cell>&)>;

struct EventHeader {
  EventColumns columns;
  char delimiter;
  std::size_t last_line;  // the rows come after this line
};

// In "a {meets, starts, finishes} b" or "a meets, starts, finishes or equals b", the commas part
// alternatives, and "starts" and "finishes" are no columns.
bool lists_relations(const std::vector<std::string>& cells) {
  const auto leaves_a_bracket_open = [](const std::string& cell) {
    return std::ranges::count(cell, '{') + std::ranges::count(cell, '(') >
           std::ranges::count(cell, '}') + std::ranges::count(cell, ')');
  };
  const std::vector<std::string_view> first = split_words(cells.front());
  return std::ranges::any_of(cells, leaves_a_bracket_open) ||
         (first.size() > 1 && builtin_calculus("allen")->find(first.back()));
}

std::optional<EventHeader> header_in(const LineReader& lines, const ReadOptions& options) {
  for (const char delimiter : std::string_view(",;\t|")) {
    if (lines.line().find(delimiter) == std::string_view::npos) continue;
    const std::vector<std::string> cells = split_roughly(lines.line(), delimiter);
    auto columns = event_columns_named(cells, options);
    if (columns && (columns->certainty == EventColumns::Certainty::own_names || !lists_relations(cells)))
      return EventHeader{std::move(*columns), delimiter, lines.line_number()};
  }
  return std::nullopt;
}

// Titles and comments may stand above the header, but no header of links may. A header that starts with # is
// just a comment, unless a row follows it.
std::optional<EventHeader> find_header(LineReader ahead, const ReadOptions& options) {
  constexpr std::size_t most_lines = 50;
  std::optional<EventHeader> best;
  std::optional<EventHeader> commented;
  for (std::size_t count = 0; count < most_lines && ahead.next();) {
    const std::string_view line = trimmed(ahead.line());
    if (line.empty()) continue;
    std::optional<EventHeader> header = header_in(ahead, options);
    if (line.starts_with('#')) {
      if (count == 0 && header && header->columns.certainty != EventColumns::Certainty::no_name_column)
        commented = std::move(header);
      continue;
    }
    if (header && header->columns.certainty == EventColumns::Certainty::own_names) return header;
    if (!header && header_delimiter(line, TableOf::scores)) return std::nullopt;
    if (count++ == 0 && commented && !header &&
        split_roughly(line, commented->delimiter).size() == commented->columns.header.size())
      best = commented;
    if (header && (!best || best->columns.certainty < header->columns.certainty)) best = std::move(header);
  }
  return best;
}

// The first row that is wide enough is a header if it has words where the dates should be.
EventHeader listed_header(LineReader ahead, const ReadOptions& options) {
  EventColumns columns = located_at({ahead.name()}, [&] { return event_columns_listed(options); });
  while (ahead.next_content()) {
    for (const char delimiter : std::string_view("\t;,|")) {
      const std::vector<std::string> cells = split_roughly(ahead.line(), delimiter);
      if (cells.size() < std::max<std::size_t>(columns.header.size(), 2) ||
          cells[columns.names.front()].empty())
        continue;
      const std::optional<std::size_t> duration = columns.places[EventColumns::duration];
      const bool has_no_amount = !columns.has_dates() && duration && !cells[*duration].empty() &&
                                 std::ranges::none_of(cells[*duration], is_digit) &&
                                 !parse_amounts(cells[*duration]);
      const bool is_header =
          has_no_amount || std::any_of(columns.places.begin(), columns.places.begin() + EventColumns::time,
                                       [&](const std::optional<std::size_t>& place) {
                                         return place && !calendar::is_blank_date(cells[*place]) &&
                                                !calendar::date_readings(cells[*place]).has_shape() &&
                                                std::ranges::none_of(cells[*place], is_digit);
                                       });
      columns.header.resize(cells.size());
      return {std::move(columns), delimiter, is_header ? ahead.line_number() : 0};
    }
  }
  throw Error({ahead.name(), 1, 1},
              fmt::format("no row has the {} columns that were named", columns.header.size()));
}

void read_delimited(LineReader& lines, const EventHeader& header, const ReadOptions& options,
                    Notices& notices, const Visit& visit) {
  const std::size_t width = header.columns.header.size();
  const auto is_blank = [](const Cell& cell) {
    return cell.text.find_first_not_of(" -:") == std::string::npos;
  };
  while (lines.next()) {
    if (lines.line_number() <= header.last_line) continue;
    // Tables that were pasted together each have their header.
    if (const auto again = std::ranges::none_of(lines.line(), is_digit) && options.columns.empty()
                               ? header_in(lines, options)
                               : std::nullopt) {
      if (again->columns.places == header.columns.places && again->columns.names == header.columns.names)
        continue;
      // The row of an undated event called "Death" or "Finish" has no word for a column of names.
      if (again->columns.certainty != EventColumns::Certainty::no_name_column)
        throw Error(lines.place(),
                    "this header has other columns than the first; put the two tables in the same order");
    }
    std::vector<Cell> cells = split_row(lines, header.delimiter, notices);
    if (std::ranges::all_of(cells, is_blank) || (cells.size() == 1 && cells[0].text.starts_with('#')))
      continue;
    if (const auto extra =
            std::find_if_not(cells.begin() + static_cast<std::ptrdiff_t>(std::min(width, cells.size())),
                             cells.end(), is_blank);
        extra != cells.end())
      throw Error({lines.name(), extra->line, extra->column},
                  "this row has more cells than the header; put quotes around one that has the delimiter");
    cells.resize(width, {"", cells.front().line, 1});
    visit(cells);
  }
}

bool next_json_line(LineReader& lines) {
  while (lines.next_content()) {
    if (!trimmed(lines.line()).starts_with("//")) return true;
  }
  return false;
}

// The keys of the objects in a list, or in lines, as far as a look at the text's start shows them.
std::vector<std::string> first_keys(std::string_view text, bool is_list) {
  std::vector<std::string> keys;
  const bool is_under_key = is_list && text.starts_with('{');
  const int row_depth = is_under_key ? 3 : is_list ? 2 : 1;
  int depth = 0;
  std::string_view last_string;
  std::string_view top_key;
  for (std::size_t at = 0, end = 0; at < text.size(); at = end) {
    end = end_of_json_token(text, at);
    if (text[at] == '"') last_string = text.substr(at + 1, end - at - 2);
    if (text[at] == '[' || text[at] == '{') ++depth;
    if (text[at] == ']' || text[at] == '}') --depth;
    if (text[at] != ':') continue;
    if (depth == 1) top_key = last_string;
    if (depth == 1 && is_among(top_key, "constraints edges tlinks temporal_relations")) return {};
    if (depth == row_depth && (!is_under_key || top_key == "events") &&
        std::ranges::count(keys, last_string) == 0)
      keys.emplace_back(last_string);
  }
  return keys;
}

std::optional<EventSyntax> json_syntax(LineReader ahead, const ReadOptions& options) {
  std::string text;
  while (next_json_line(ahead)) text.append(trimmed(ahead.line())).append("\n");
  for (const bool is_list : {true, false}) {
    const std::optional<EventColumns> columns = is_list || text.starts_with('{')
                                                    ? event_columns_named(first_keys(text, is_list), options)
                                                    : std::nullopt;
    if (columns && columns->certainty != EventColumns::Certainty::no_name_column)
      return is_list ? EventSyntax::json_list : EventSyntax::json_lines;
  }
  return std::nullopt;
}

// Objects need not all have the same keys, so the columns are known only at the end.
class JsonEvents {
 public:
  void add(const json& object, const Location& where) {
    if (!object.is_object()) throw Error(where, "expected an object with name, start and end");
    std::vector<Cell>& row = rows_.emplace_back(1, Cell{"", where.line, where.column});
    for (const auto& [key, value] : object.items()) {
      const auto [entry, is_new] = places_.try_emplace(key, keys_.size());
      if (is_new) keys_.push_back(key);
      if (keys_.size() > most_keys)
        throw Error(where, fmt::format("more keys than the limit of {}", most_keys));
      row.resize(std::max(row.size(), entry->second + 1), {"", where.line, where.column});
      row[entry->second].text = value.is_string() ? value.get<std::string>()
                                : value.is_null() ? ""
                                                  : value.dump();
    }
  }

  [[nodiscard]] const std::vector<std::string>& keys() const { return keys_; }

  void visit_rows(const Visit& visit) {
    for (std::vector<Cell>& row : rows_) {
      std::vector<Cell> cells = std::move(row);
      cells.resize(keys_.size(), {"", cells.front().line, cells.front().column});
      visit(cells);
    }
  }

 private:
  static constexpr std::size_t most_keys = 1000;

  std::vector<std::string> keys_;
  TextMap<std::size_t> places_;
  std::vector<std::vector<Cell>> rows_;
};

JsonEvents read_json(LineReader& lines, EventSyntax syntax) {
  JsonEvents events;
  if (syntax == EventSyntax::json_lines) {
    while (lines.next_content())
      events.add(JsonDocument(WholeText::of_line(lines)).value(), {lines.name(), lines.line_number(), 1});
    return events;
  }
  const JsonDocument document(lines);
  const json& root = document.value();
  if (root.contains("constraints") || root.contains("edges") || root.contains("tlinks"))
    throw Error(document.start(), "this has both events and links; keep the events in a file of their own");
  const std::string key = root.contains("events") ? "events" : "";
  const json& items = key.empty() ? root : root[key];
  for (std::size_t index = 0; items.is_array() && index < items.size(); ++index)
    events.add(items[index], document.place_of_item(key, index));
  return events;
}

bool starts_like_json(LineReader ahead) {
  return next_json_line(ahead) && trimmed(ahead.line()).find_first_of("[{") == 0;
}

}  // namespace

std::optional<EventSyntax> syntax_of_events(LineReader ahead, const ReadOptions& options) {
  if (starts_like_json(ahead.ahead())) return json_syntax(std::move(ahead), options);
  return lists_event_columns(options) || find_header(std::move(ahead), options)
             ? std::optional(EventSyntax::delimited)
             : std::nullopt;
}

void read_event_rows(LineReader& lines, const ReadOptions& options, Notices& notices,
                     const std::function<void(EventColumns)>& start, const Visit& visit) {
  const Location top{lines.name(), 1, 1};
  const std::optional<EventSyntax> syntax = syntax_of_events(lines.ahead(), options);
  if (!syntax)
    throw Error(advised(top, "a table of events needs a header with name, start and end; add one, or ",
                        advice::name_the_columns.as_in("name,start,end")));
  if (syntax == EventSyntax::delimited) {
    const EventHeader header = lists_event_columns(options) ? listed_header(lines.ahead(), options)
                                                            : find_header(lines.ahead(), options).value();
    start(header.columns);
    return read_delimited(lines, header, options, notices, visit);
  }
  if (!options.columns.empty()) throw Error({lines.name()}, "JSON has keys, not columns in an order");
  JsonEvents events = read_json(lines, *syntax);
  std::optional<EventColumns> columns = event_columns_named(events.keys(), options);
  if (!columns) throw Error(top, "expected objects with name, start and end");
  start(std::move(*columns));
  events.visit_rows(visit);
}

}  // namespace qcn
